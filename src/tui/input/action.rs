//! What a key or a click asks for.

use crate::automaton::StateId;

/// A pane, by its position in the table of panes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::tui) struct PaneId(pub usize);

/// What a key or a click asks for. Those that the explorer does not carry out itself go to the dialog or the pane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Action {
    /// End the program, after asking about unsaved edits.
    Quit,
    /// Give the terminal back to the shell until the program is continued.
    Suspend,
    /// List the keys that work now.
    Help,
    /// Open the command palette.
    Palette,
    /// Bring this pane into view.
    Show(PaneId),
    /// Go to the next tab, or from the last to the first.
    NextPane,
    /// Go to the previous tab, or from the first to the last.
    PreviousPane,
    /// Do something to the open dictionaries.
    Workspace(WorkspaceAction),

    /// Move the selection in a list.
    Move(Move),
    /// Go to the previous table, option or step.
    Left,
    /// Go to the next table, option or step.
    Right,
    /// Accept or open what is selected.
    Enter,
    /// Leave, close or cancel whatever was entered last.
    Back,
    /// Switch something on or off.
    Toggle,
    /// Complete the path that is being typed.
    Complete,
    /// A click on the item with this index, such as a heading, a switch or a step of the timeline.
    Pick(usize),
    /// A click on a state of an automaton.
    PickState(StateId),
    /// Move the view of a drawing by so many cells.
    Pan { right: i16, down: i16 },
    /// A pane's own command, by name. The pane declares it as a constant beside its keys.
    Command(&'static str),
}

/// A movement of the selection in a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Move {
    /// To the row above.
    Up,
    /// To the row below.
    Down,
    /// Back by a page, or by a group of rows.
    PageUp,
    /// On by a page, or by a group of rows.
    PageDown,
    /// To the first row.
    First,
    /// To the last row.
    Last,
    /// To the row with this index, as a click asks.
    To(u64),
}

/// An action that concerns the open dictionaries, whichever pane is in view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum WorkspaceAction {
    /// Ask for a dictionary to open in place of the main one.
    Open,
    /// Ask for a second dictionary to compare the main one with.
    Compare,
    /// Ask which dictionaries to consult beside the main one.
    Consult,
    /// Save a built file in place, or ask for a name for any other.
    Save,
    /// Ask for a name to save under.
    SaveAs,
    /// Take back the last edit.
    Undo,
    /// Make the edit again that was last taken back.
    Redo,
    /// Show how the dictionary's file was read, and offer other ways.
    ReviewImport,
    /// Ask which language's spelling rules to use.
    ChooseLanguage,
    /// Ask which part of speech or language of the dictionary to show.
    ChooseVocabulary,
}
