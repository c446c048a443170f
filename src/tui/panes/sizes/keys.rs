//! The commands and keys of Sizes.

use crate::tui::input::action::Action::{self, Back, Command, Enter, Left, Move, Right, Toggle};
use crate::tui::input::action::Move::{Down, Up};
use crate::tui::input::binding::{Binding, bind};
use crate::tui::panes::pane::KeyScope;
use crate::tui::panes::spec::KeyTable;

/// Open Minimize's menu of lessons, to choose the words whose vector is shown.
pub(super) const LESSONS: Action = Command("lessons");

pub(super) const TABLES: &[KeyTable] = &[KeyTable {
    scope: KeyScope::MAIN,
    bindings: MAIN_KEYS,
}];

#[rustfmt::skip]
const MAIN_KEYS: &[Binding] = &[
    bind("↑ k",   Move(Up),   "move",          "Move up"),
    bind("↓ j",   Move(Down), "move",          "Move down"),
    bind("← h",   Left,       "option",        "Choose the previous of Daciuk's options"),
    bind("→ l",   Right,      "option",        "Choose the next of Daciuk's options"),
    bind("Space", Toggle,     "on/off",        "Switch the option on or off"),
    bind("Enter", Enter,      "see the bytes", "Show the stored vector for the words of the Minimize pane"),
    bind("Esc",   Back,       "back",          "Go back to the sizes"),
    bind("L",     LESSONS,    "lessons",       "Choose a lesson, whose words are stored"),
];
