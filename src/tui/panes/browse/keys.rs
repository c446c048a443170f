//! The commands and keys of Browse.

use crate::tui::input::action::Action::{self, Back, Command, Enter, Left, Move, Right, Workspace};
use crate::tui::input::action::Move::{Down, Up};
use crate::tui::input::action::WorkspaceAction::{ChooseVocabulary, Redo, Save, Undo};
use crate::tui::input::binding::{Binding, bind};
use crate::tui::panes::messages::{FilterKind, FilterWords};
use crate::tui::panes::pane::KeyScope;
use crate::tui::panes::spec::{KeyTable, Shortcut};
use crate::tui::request::Request;

/// Start typing a filter.
pub(super) const FILTER: Action = Command("filter");
/// Open the menu of the kinds of filter.
pub(super) const CHOOSE_FILTER: Action = Command("choose filter");
/// Remove the current filter, and keep the others.
pub(super) const REMOVE_FILTER: Action = Command("remove filter");
/// Put the commonest words first, or stop doing so.
pub(super) const COMMONEST: Action = Command("commonest");
/// Switch between the word's entry and the sum that gives its number.
pub(super) const NUMBERING: Action = Command("numbering");
/// Scroll the entry back by a page.
pub(super) const ENTRY_UP: Action = Command("entry up");
/// Scroll the entry on by a page.
pub(super) const ENTRY_DOWN: Action = Command("entry down");
/// Ask for a number, a percentage or a prefix to go to.
pub(super) const JUMP: Action = Command("jump");
/// Ask for a word to add to the dictionary.
pub(super) const ADD: Action = Command("add");
/// Remove the selected word from the dictionary.
pub(super) const REMOVE: Action = Command("remove");
/// Select a word at random.
pub(super) const RANDOM: Action = Command("random");
/// Put the selected word on the clipboard.
pub(super) const COPY: Action = Command("copy");
/// Inspect the state that the selected word leads to, in Stats.
pub(super) const INSPECT: Action = Command("inspect");
/// Send the words that were found, or those that start with the selected one, to Minimize.
pub(super) const WATCH: Action = Command("watch");

/// The scope in which a filter is being typed.
pub(super) const TYPING: KeyScope = KeyScope("typing");

pub(super) const TABLES: &[KeyTable] = &[
    KeyTable {
        scope: KeyScope::MAIN,
        bindings: MAIN_KEYS,
    },
    KeyTable {
        scope: TYPING,
        bindings: TYPING_KEYS,
    },
];

pub(super) const SHORTCUTS: &[Shortcut] = &[Shortcut {
    binding: bind("/", FILTER, "", "Filter the words in Browse"),
    request: || {
        Request::go_to(FilterWords {
            kind: FilterKind::default(),
            text: None,
        })
    },
}];

#[rustfmt::skip]
const MAIN_KEYS: &[Binding] = &[
    bind("/",        FILTER,                      "filter",     "Filter the words"),
    bind("f Ctrl-F", CHOOSE_FILTER,               "add filter", "Add a filter: pattern, letters, rack, length and more"),
    bind("← h",      Left,                        "which",      "Go to the previous filter"),
    bind("→ l",      Right,                       "which",      "Go to the next filter"),
    bind("X",        REMOVE_FILTER,               "drop",       "Drop this filter, and keep the others"),
    bind("#",        NUMBERING,                   "sum",        "Switch between the entry and the sum along the path"),
    bind("Esc",      Back,                        "all words",  "Stop the search, or drop all filters"),
    bind(":",        JUMP,                        "jump",       "Jump to a number, a percentage or a prefix"),
    bind("Ctrl-S",   Workspace(Save),             "save",       "Save the dictionary"),
    bind("+",        ADD,                         "edit",       "Add a word"),
    bind("- Del",    REMOVE,                      "edit",       "Remove the selected word"),
    bind("u",        Workspace(Undo),             "undo",       "Undo the last edit"),
    bind("U",        Workspace(Redo),             "redo",       "Redo it"),
    bind("v",        Workspace(ChooseVocabulary), "vocabulary", "Choose a part of speech or a language"),
    bind("Enter",    Enter,                       "look up",    "Look the word up"),
    bind("C",        COMMONEST,                   "commonest",  "Put the commonest words first, or stop doing so"),
    bind("K",        ENTRY_UP,                    "",           "Scroll the entry up"),
    bind("J",        ENTRY_DOWN,                  "",           "Scroll the entry down"),
    bind("r",        RANDOM,                      "random",     "Go to a random word"),
    bind("y",        COPY,                        "copy",       "Copy the word"),
    bind("i Ctrl-G", INSPECT,                     "inspect",    "Inspect the state that the word leads to"),
    bind("m Ctrl-N", WATCH,                       "minimize",   "Watch the words found, or under this one, being minimized"),
];

#[rustfmt::skip]
const TYPING_KEYS: &[Binding] = &[
    bind("Enter",  Enter,         "done",           "Keep the filter; f then adds another"),
    bind("Ctrl-F", CHOOSE_FILTER, "kind of filter", "Choose the kind of filter"),
    bind("Esc",    Back,          "cancel",         "Stop the search, or drop the filter"),
    bind("↑",      Move(Up),      "move",           "Move up"),
    bind("↓",      Move(Down),    "move",           "Move down"),
];
