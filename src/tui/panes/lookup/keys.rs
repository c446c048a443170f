//! The commands and keys of Lookup. Letters go to its field, so each command has a Ctrl key.

use crate::tui::input::action::Action::{self, Back, Command, Enter, Left, Move, Right};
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

/// The cursor is within the text, so that both side arrows move it. At the end of the text is the main scope.
pub(super) const EDITING: KeyScope = KeyScope("editing");
/// A word is selected, and the side arrows go from word to word.
pub(super) const CHOOSING: KeyScope = KeyScope("choosing");

pub(super) const TABLES: &[KeyTable] = &[
    KeyTable {
        scope: KeyScope::MAIN,
        bindings: MAIN_KEYS,
    },
    KeyTable {
        scope: EDITING,
        bindings: MAIN_KEYS.split_at(1).1,
    },
    KeyTable {
        scope: CHOOSING,
        bindings: CHOOSING_KEYS,
    },
];

/// The first of these is left to the field while the text is being edited.
#[rustfmt::skip]
const MAIN_KEYS: &[Binding] = &[
    bind("→",      Right,          "complete", "Choose among the completions"),
    bind("↑",      Move(Up),       "choose",   "Scroll the entry up"),
    bind("↓",      Move(Down),     "choose",   "Choose a word, and see its path"),
    bind("PgUp",   Move(PageUp),   "",         "Scroll up a page"),
    bind("PgDn",   Move(PageDown), "scroll",   "Scroll down a page"),
    bind("Enter",  Enter,          "take",     "Take the best correction, or browse the word"),
    bind("Esc",    Back,           "back",     "Go back to the word before, or clear the field"),
    BROWSE_KEY, RECALL_KEY, INSPECT_KEY, WATCH_KEY,
];

#[rustfmt::skip]
const CHOOSING_KEYS: &[Binding] = &[
    bind("↑",      Move(Up),       "choose",   "Choose the word above"),
    bind("↓",      Move(Down),     "choose",   "Choose the word below"),
    bind("←",      Left,           "choose",   "Choose the word before"),
    bind("→",      Right,          "choose",   "Choose the next word"),
    bind("Enter",  Enter,          "look up",  "Look the chosen word up"),
    bind("Esc",    Back,           "back",     "Go back to the field"),
    bind("PgUp",   Move(PageUp),   "",         "Scroll up, or go to the panel before"),
    bind("PgDn",   Move(PageDown), "scroll",   "Scroll down, or go to the next panel"),
    BROWSE_KEY, RECALL_KEY, INSPECT_KEY, WATCH_KEY,
];

const BROWSE_KEY: Binding = bind(
    "Ctrl-B",
    BROWSE,
    "browse",
    "Show the word or the matches in Browse",
);
const RECALL_KEY: Binding = bind("Ctrl-R", RECALL, "recall", "Recall an earlier query");
const INSPECT_KEY: Binding = bind(
    "Ctrl-G",
    INSPECT,
    "inspect",
    "Inspect the state that the word leads to",
);
const WATCH_KEY: Binding = bind(
    "Ctrl-N",
    WATCH,
    "minimize",
    "Watch the words under this prefix being minimized",
);
