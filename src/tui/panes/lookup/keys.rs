//! The commands and keys of Lookup. Letters go to its field, so each command has a Ctrl key.

use crate::tui::input::action::Action::{self, Back, Command, Enter, Move};
use crate::tui::input::action::Move::{Down, PageDown, PageUp, Up};
use crate::tui::input::binding::{Binding, bind};
use crate::tui::panes::pane::KeyScope;
use crate::tui::panes::spec::KeyTable;

/// Show the word in Browse.
pub(super) const BROWSE: Action = Command("browse");
/// Open the list of earlier queries.
pub(super) const RECALL: Action = Command("recall");
/// Inspect the state that the word leads to, in Stats.
pub(super) const INSPECT: Action = Command("inspect");
/// Send the words that start with this one to Minimize.
pub(super) const WATCH: Action = Command("watch");

pub(super) const TABLES: &[KeyTable] = &[KeyTable {
    scope: KeyScope::MAIN,
    bindings: MAIN_KEYS,
}];

#[rustfmt::skip]
const MAIN_KEYS: &[Binding] = &[
    bind("↑",      Move(Up),       "choose",   "Choose the word above"),
    bind("↓",      Move(Down),     "choose",   "Choose the word below, and see its path"),
    bind("PgUp",   Move(PageUp),   "",         "Go to the previous group of words"),
    bind("PgDn",   Move(PageDown), "",         "Go to the next group of words"),
    bind("Enter",  Enter,          "take",     "Take the chosen word; if it is typed already, browse it"),
    bind("Esc",    Back,           "back",     "Go back to the word before, or clear the field"),
    bind("Ctrl-B", BROWSE,         "browse",   "Show the word in Browse"),
    bind("Ctrl-R", RECALL,         "recall",   "Recall an earlier query"),
    bind("Ctrl-G", INSPECT,        "inspect",  "Inspect the state that the word leads to"),
    bind("Ctrl-N", WATCH,          "minimize", "Watch the words under this prefix being minimized"),
];
