//! The key tables that belong to no pane. Each pane has its own in its folder.

use super::action::Action::*;
use super::action::Move::{Down, First, Last, PageDown, PageUp, Up};
use super::action::WorkspaceAction::{ChooseLanguage, Consult, Open, ReviewImport, Save, SaveAs};
use super::binding::{Binding, bind};

/// The keys of a dialog, and of the box that shows the progress of a task.
#[rustfmt::skip]
pub(in crate::tui) const DIALOG_KEYS: &[Binding] = &[
    bind("↑",      Move(Up),   "choose",   "Move up"),
    bind("↓",      Move(Down), "choose",   "Move down"),
    bind("Tab",    Complete,   "complete", "Complete the path"),
    bind("Enter",  Enter,      "ok",       "Accept"),
    bind("Esc F1", Back,       "cancel",   "Close"),
];

/// The keys that work in every pane. Those that lead to a particular pane are made from the table of panes.
#[rustfmt::skip]
pub(in crate::tui) const COMMON_PANE_KEYS: &[Binding] = &[
    bind("Ctrl-S",    Workspace(Save),           "save",     "Save the dictionary"),
    bind("Ctrl-P",    Palette,                   "commands", "Search all commands"),
    bind("Ctrl-O",    Workspace(Open),           "open",     "Open a file or an installed dictionary"),
    bind("Ctrl-D",    Workspace(Consult),        "",         "Add or remove a dictionary beside the main one"),
    bind("Tab",       NextPane,                  "pane",     "Go to the next pane"),
    bind("Shift-Tab", PreviousPane,              "",         "Go to the previous pane"),
    bind("S",         Workspace(SaveAs),         "",         "Save the dictionary under another name"),
    bind("I",         Workspace(ReviewImport),  "",         "Show how the file was read, and read it otherwise"),
    bind("Ctrl-L",    Workspace(ChooseLanguage), "",         "Choose the language of the advice"),
];

/// The keys for help. They come after all others of a pane, so that they end the footer.
pub(in crate::tui) const HELP_KEYS: Binding = bind("F1 ?", Help, "help", "Show the keys");

/// The keys that work everywhere, unless another table takes them.
#[rustfmt::skip]
pub(in crate::tui) const FALLBACK_KEYS: &[Binding] = &[
    bind("↑ k",      Move(Up),       "", "Move up"),
    bind("↓ j",      Move(Down),     "", "Move down"),
    bind("PgUp",     Move(PageUp),   "", "Move up a page"),
    bind("PgDn",     Move(PageDown), "", "Move down a page"),
    bind("Home g",   Move(First),    "", "Go to the first"),
    bind("End G",    Move(Last),     "", "Go to the last"),
    bind("Ctrl-Z",   Suspend,        "", "Suspend to the shell"),
    bind("Ctrl-C q", Quit,           "", "Quit"),
];
