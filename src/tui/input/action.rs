//! What a key or a click asks for.

use crate::automaton::StateId;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum PaneId {
    Lookup,
    Browse,
    Stats,
    Minimize,
    Sizes,
}

impl PaneId {
    pub const ALL: [Self; 5] = [
        Self::Lookup,
        Self::Browse,
        Self::Stats,
        Self::Minimize,
        Self::Sizes,
    ];

    pub fn after(self, steps: usize) -> Self {
        Self::ALL[(self as usize + steps) % Self::ALL.len()]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Move {
    Up,
    Down,
    PageUp,
    PageDown,
    First,
    Last,
    To(u64),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Action {
    Quit,
    Suspend,
    Help,
    Palette,
    Open,
    Save,
    SaveAs,
    Show(PaneId),
    NextPane,
    PreviousPane,
    Search,
    Language,
    Vocabulary,
    Undo,
    Redo,

    Move(Move),
    Left,
    Right,
    Enter,
    Back,
    Toggle,
    Complete,
    /// A click on a heading, a switch, or the timeline.
    Pick(usize),
    PickState(StateId),

    Add,
    Remove,
    Browse,
    Inspect,
    Watch,
    Recall,
    Jump,
    Random,
    Copy,
    FilterKind,

    Convention,
    Paper,
    Compare,
    Difference,

    Faster,
    Slower,
    Pan(i16, i16),
    Algorithm,
    EditWords,
    Lessons,
    Quiz,
    Tidy,
    Overview,
    Summary,
    Export,
}
