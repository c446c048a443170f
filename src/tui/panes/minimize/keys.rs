//! The commands and keys of Minimize.

use crate::tui::input::action::Action::{self, Back, Command, Enter, Left, Move, Right, Toggle};
use crate::tui::input::action::Move::{Down, PageDown, PageUp, Up};
use crate::tui::input::binding::{Binding, bind};
use crate::tui::panes::pane::KeyScope;
use crate::tui::panes::spec::KeyTable;

/// Open the menu of algorithms.
pub(super) const ALGORITHM: Action = Command("algorithm");
/// Ask for the user's own words.
pub(super) const EDIT_WORDS: Action = Command("edit words");
/// Start or end the quiz.
pub(super) const QUIZ: Action = Command("quiz");
/// Open the menu of lessons.
pub(super) const LESSONS: Action = Command("lessons");
/// Switch between a layout for this step alone and the one that all steps share.
pub(super) const TIDY: Action = Command("tidy");
/// Show or hide the comparison of all algorithms.
pub(super) const COMPARE: Action = Command("compare algorithms");
/// Ask for a word to add to the lesson's result.
pub(super) const ADD: Action = Command("add");
/// Ask for a word to remove from the lesson's result.
pub(super) const REMOVE: Action = Command("remove");
/// Play one speed faster.
pub(super) const FASTER: Action = Command("faster");
/// Play one speed slower.
pub(super) const SLOWER: Action = Command("slower");
/// Show or hide the overview.
pub(super) const OVERVIEW: Action = Command("overview");
/// Ask for a file in which to save this step.
pub(super) const SAVE_STEP: Action = Command("save step");

/// The scope in which the quiz waits for an answer.
pub(super) const QUESTION: KeyScope = KeyScope("question");

pub(super) const TABLES: &[KeyTable] = &[
    KeyTable {
        scope: KeyScope::MAIN,
        bindings: MAIN_KEYS,
    },
    KeyTable {
        scope: QUESTION,
        bindings: QUESTION_KEYS,
    },
];

/// The action that moves the view of the drawing by so many cells.
pub(super) const fn pan(right: i16, down: i16) -> Action {
    Action::Pan { right, down }
}

#[rustfmt::skip]
const MAIN_KEYS: &[Binding] = &[
    bind("← h",       Left,           "step",      "Step back"),
    bind("→ l Enter", Right,          "step",      "Step forward"),
    bind("Space",     Toggle,         "play",      "Play or pause"),
    bind("Esc",       Back,           "back",      "Leave the comparison, the selection or the overview"),
    bind("a",         ALGORITHM,      "algorithm", "Change the algorithm, and keep the words"),
    bind("e",         EDIT_WORDS,     "words",     "Type your own words"),
    bind("z",         QUIZ,           "quiz",      "Start or end the quiz"),
    bind("L",         LESSONS,        "lessons",   "Choose a lesson"),
    bind("t",         TIDY,           "tidy",      "Draw this step afresh, or keep the states in their places"),
    bind("↑ k",       Move(Up),       "select",    "Select the previous state"),
    bind("↓ j",       Move(Down),     "select",    "Select the next state, to see its right language"),
    bind("=",         COMPARE,        "compare",   "Compare all algorithms on these words"),
    bind("+",         ADD,            "edit",      "Add one word, and watch that alone"),
    bind("- Del",     REMOVE,         "edit",      "Remove one word, and watch that alone"),
    bind("PgDn n",    Move(PageDown), "",          "Go to the next word or level"),
    bind("PgUp N",    Move(PageUp),   "",          "Go to the previous word or level"),
    bind(">",         FASTER,         "",          "Play faster"),
    bind("<",         SLOWER,         "",          "Play slower"),
    bind("o",         OVERVIEW,       "overview",  "Fill the pane with the drawing, with dots for states"),
    bind("x",         SAVE_STEP,      "save step", "Save this step as SVG or DOT"),
    bind("Shift-←",   pan(-8, 0),     "",          "Pan left"),
    bind("Shift-→",   pan(8, 0),      "",          "Pan right"),
    bind("Shift-↑",   pan(0, -2),     "",          "Pan up"),
    bind("Shift-↓",   pan(0, 2),      "",          "Pan down"),
];

#[rustfmt::skip]
const QUESTION_KEYS: &[Binding] = &[
    bind("↑ k",   Move(Up),   "choose",   "Choose the previous answer"),
    bind("↓ j",   Move(Down), "choose",   "Choose the next answer"),
    bind("Enter", Enter,      "answer",   "Give the answer"),
    bind("→ l",   Right,      "skip",     "Skip the question"),
    bind("← h",   Left,       "",         "Step back"),
    bind("z Esc", QUIZ,       "end quiz", "End the quiz"),
];
