//! The one table of keys. Dispatch, the footer, the help and the command palette all read it.

use crate::tui::input::action::Action::{self, *};
use crate::tui::input::action::{Move as To, PaneId};

/// Where a binding works. Several scopes are in force at a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Scope {
    Anywhere,
    /// Wherever no dialog is open.
    Panes,
    Dialog,
    Lookup,
    Browse,
    Filter,
    Stats,
    Inspector,
    Minimize,
    Question,
    Sizes,
}

#[derive(Debug)]
pub(in crate::tui) struct Binding {
    pub scope: Scope,
    /// Names of keys, with spaces between them.
    pub keys: &'static str,
    pub action: Action,
    /// Its word in the footer; empty if it is not shown there. Neighbours with the same word share an entry.
    pub label: &'static str,
    pub description: &'static str,
}

const fn bind(
    scope: Scope,
    keys: &'static str,
    action: Action,
    label: &'static str,
    description: &'static str,
) -> Binding {
    Binding {
        scope,
        keys,
        action,
        label,
        description,
    }
}

#[rustfmt::skip]
pub(in crate::tui) const BINDINGS: &[Binding] = &[
    bind(Scope::Lookup, "↑", Move(To::Up), "choose", "Choose the word above"),
    bind(Scope::Lookup, "↓", Move(To::Down), "choose", "Choose the word below, and see its path"),
    bind(Scope::Lookup, "PgUp", Move(To::PageUp), "", "Go to the previous group of words"),
    bind(Scope::Lookup, "PgDn", Move(To::PageDown), "", "Go to the next group of words"),
    bind(Scope::Lookup, "Enter", Enter, "take", "Take the chosen word; if it is typed already, browse it"),
    bind(Scope::Lookup, "Esc", Back, "back", "Go back to the word before, or clear the field"),
    bind(Scope::Lookup, "Ctrl-B", Browse, "browse", "Show the word in Browse"),
    bind(Scope::Lookup, "Ctrl-R", Recall, "recall", "Recall an earlier query"),
    bind(Scope::Lookup, "Ctrl-G", Inspect, "inspect", "Inspect the state that the word leads to"),
    bind(Scope::Lookup, "Ctrl-N", Watch, "minimize", "Watch the words under this prefix being minimized"),

    bind(Scope::Filter, "Enter", Enter, "done", "Keep the filter, and go to its words"),
    bind(Scope::Filter, "Ctrl-F", FilterKind, "kind of filter", "Choose the kind of filter"),
    bind(Scope::Filter, "Esc", Back, "cancel", "Stop the search, or drop the filter"),
    bind(Scope::Filter, "↑", Move(To::Up), "move", "Move up"),
    bind(Scope::Filter, "↓", Move(To::Down), "move", "Move down"),

    bind(Scope::Browse, "/", Search, "filter", "Filter the words"),
    bind(Scope::Browse, "f Ctrl-F", FilterKind, "kind", "Filter by ending, glob, regex, distance and more"),
    bind(Scope::Browse, "Esc", Back, "all words", "Stop the search, or drop the filter"),
    bind(Scope::Browse, ":", Jump, "jump", "Jump to a number, a percentage or a prefix"),
    bind(Scope::Browse, "Ctrl-S", Save, "save", "Save the dictionary"),
    bind(Scope::Browse, "+", Add, "edit", "Add a word"),
    bind(Scope::Browse, "- Del", Remove, "edit", "Remove the selected word"),
    bind(Scope::Browse, "u", Undo, "undo", "Undo the last edit"),
    bind(Scope::Browse, "U", Redo, "redo", "Redo it"),
    bind(Scope::Browse, "v", Vocabulary, "vocabulary", "Choose a part of speech or a language"),
    bind(Scope::Browse, "Enter", Enter, "look up", "Look the word up"),
    bind(Scope::Browse, "r", Random, "random", "Go to a random word"),
    bind(Scope::Browse, "y", Copy, "copy", "Copy the word"),
    bind(Scope::Browse, "i Ctrl-G", Inspect, "inspect", "Inspect the state that the word leads to"),
    bind(Scope::Browse, "m Ctrl-N", Watch, "minimize", "Watch the words found, or under this one, being minimized"),

    bind(Scope::Stats, "← h", Left, "table", "Show the previous table"),
    bind(Scope::Stats, "→ l", Right, "table", "Show the next table"),
    bind(Scope::Stats, "Enter", Enter, "open", "List the row's states or words, or chart the next figure"),
    bind(Scope::Stats, "d", Difference, "differences", "Browse the words that only one of the two dictionaries has"),
    bind(Scope::Stats, "Esc", Back, "close", "Close the second dictionary"),
    bind(Scope::Stats, "c", Convention, "convention", "Change how the end of a word is marked"),
    bind(Scope::Stats, "p", Paper, "paper", "Show the paper's figures beside ours"),
    bind(Scope::Stats, "v", Vocabulary, "vocabulary", "Choose a part of speech or a language"),
    bind(Scope::Stats, "b", Compare, "compare", "Open a second dictionary beside this one"),

    bind(Scope::Inspector, "← h", Left, "in or out", "Choose among the transitions in"),
    bind(Scope::Inspector, "→ l", Right, "in or out", "Choose among the transitions out"),
    bind(Scope::Inspector, "Enter", Enter, "walk", "Go to the chosen state"),
    bind(Scope::Inspector, "Ctrl-B", Browse, "browse", "Browse the words under the state's shortest prefix"),
    bind(Scope::Inspector, "Esc", Back, "back", "Go back"),

    bind(Scope::Question, "↑ k", Move(To::Up), "choose", "Choose the previous answer"),
    bind(Scope::Question, "↓ j", Move(To::Down), "choose", "Choose the next answer"),
    bind(Scope::Question, "Enter", Enter, "answer", "Give the answer"),
    bind(Scope::Question, "→ l", Right, "skip", "Skip the question"),
    bind(Scope::Question, "← h", Left, "", "Step back"),
    bind(Scope::Question, "z Esc", Quiz, "end quiz", "End the quiz"),

    bind(Scope::Minimize, "← h", Left, "step", "Step back"),
    bind(Scope::Minimize, "→ l Enter", Right, "step", "Step forward"),
    bind(Scope::Minimize, "Space", Toggle, "play", "Play or pause"),
    bind(Scope::Minimize, "Esc", Back, "back", "Leave the comparison, the selection or the overview"),
    bind(Scope::Minimize, "a", Algorithm, "algorithm", "Change the algorithm, and keep the words"),
    bind(Scope::Minimize, "e", EditWords, "words", "Type your own words"),
    bind(Scope::Minimize, "z", Quiz, "quiz", "Start or end the quiz"),
    bind(Scope::Minimize, "L", Lessons, "lessons", "Choose a lesson"),
    bind(Scope::Minimize, "t", Tidy, "tidy", "Draw this step afresh, or keep the states in their places"),
    bind(Scope::Minimize, "↑ k", Move(To::Up), "select", "Select the previous state"),
    bind(Scope::Minimize, "↓ j", Move(To::Down), "select", "Select the next state, to see its right language"),
    bind(Scope::Minimize, "=", Summary, "compare", "Compare all algorithms on these words"),
    bind(Scope::Minimize, "+", Add, "edit", "Add one word, and watch that alone"),
    bind(Scope::Minimize, "- Del", Remove, "edit", "Remove one word, and watch that alone"),
    bind(Scope::Minimize, "PgDn n", Move(To::PageDown), "", "Go to the next word or level"),
    bind(Scope::Minimize, "PgUp N", Move(To::PageUp), "", "Go to the previous word or level"),
    bind(Scope::Minimize, ">", Faster, "", "Play faster"),
    bind(Scope::Minimize, "<", Slower, "", "Play slower"),
    bind(Scope::Minimize, "o", Overview, "overview", "Fill the pane with the drawing, with dots for states"),
    bind(Scope::Minimize, "x", Export, "save step", "Save this step as SVG or DOT"),
    bind(Scope::Minimize, "Shift-←", Pan(-8, 0), "", "Pan left"),
    bind(Scope::Minimize, "Shift-→", Pan(8, 0), "", "Pan right"),
    bind(Scope::Minimize, "Shift-↑", Pan(0, -2), "", "Pan up"),
    bind(Scope::Minimize, "Shift-↓", Pan(0, 2), "", "Pan down"),

    bind(Scope::Sizes, "↑ k", Move(To::Up), "move", "Move up"),
    bind(Scope::Sizes, "↓ j", Move(To::Down), "move", "Move down"),
    bind(Scope::Sizes, "← h", Left, "option", "Choose the previous of Daciuk's options"),
    bind(Scope::Sizes, "→ l", Right, "option", "Choose the next of Daciuk's options"),
    bind(Scope::Sizes, "Space", Toggle, "on/off", "Switch the option on or off"),
    bind(Scope::Sizes, "Enter", Enter, "see the bytes", "Show the stored vector for the words of the Minimize pane"),
    bind(Scope::Sizes, "Esc", Back, "back", "Go back to the sizes"),
    bind(Scope::Sizes, "L", Lessons, "lessons", "Choose a lesson, whose words are stored"),

    bind(Scope::Dialog, "↑", Move(To::Up), "choose", "Move up"),
    bind(Scope::Dialog, "↓", Move(To::Down), "choose", "Move down"),
    bind(Scope::Dialog, "Tab", Complete, "complete", "Complete the path"),
    bind(Scope::Dialog, "Enter", Enter, "ok", "Accept"),
    bind(Scope::Dialog, "Esc F1", Back, "cancel", "Close"),

    bind(Scope::Panes, "Ctrl-S", Save, "save", "Save the dictionary"),
    bind(Scope::Panes, "Ctrl-P", Palette, "commands", "Search all commands"),
    bind(Scope::Panes, "Ctrl-O", Open, "open", "Open a file or an installed dictionary"),
    bind(Scope::Panes, "Tab", NextPane, "pane", "Go to the next pane"),
    bind(Scope::Panes, "Shift-Tab", PreviousPane, "", "Go to the previous pane"),
    bind(Scope::Panes, "S", SaveAs, "", "Save the dictionary under another name"),
    bind(Scope::Panes, "Ctrl-L", Language, "", "Choose the language of the advice"),
    bind(Scope::Panes, "/", Search, "", "Filter the words in Browse"),
    bind(Scope::Panes, "1", Show(PaneId::Lookup), "", "Go to Lookup"),
    bind(Scope::Panes, "2", Show(PaneId::Browse), "", "Go to Browse"),
    bind(Scope::Panes, "3", Show(PaneId::Stats), "", "Go to Stats"),
    bind(Scope::Panes, "4", Show(PaneId::Minimize), "", "Go to Minimize"),
    bind(Scope::Panes, "5", Show(PaneId::Sizes), "", "Go to Sizes"),
    bind(Scope::Panes, "F1 ?", Help, "help", "Show the keys"),

    bind(Scope::Anywhere, "↑ k", Move(To::Up), "", "Move up"),
    bind(Scope::Anywhere, "↓ j", Move(To::Down), "", "Move down"),
    bind(Scope::Anywhere, "PgUp", Move(To::PageUp), "", "Move up a page"),
    bind(Scope::Anywhere, "PgDn", Move(To::PageDown), "", "Move down a page"),
    bind(Scope::Anywhere, "Home g", Move(To::First), "", "Go to the first"),
    bind(Scope::Anywhere, "End G", Move(To::Last), "", "Go to the last"),
    bind(Scope::Anywhere, "Ctrl-Z", Suspend, "", "Suspend to the shell"),
    bind(Scope::Anywhere, "Ctrl-C q", Quit, "", "Quit"),
];
