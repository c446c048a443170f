//! The values that every automaton hands out: state ids and transitions.

use std::fmt;

/// Identifies a state. Only the automaton that gave out the id knows what the number means.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct StateId(pub u32);

impl StateId {
    /// The id of the state at `index` in a table of states.
    pub fn from_index(index: usize) -> Self {
        Self(index as u32)
    }

    /// The id as an index into a table of states.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl fmt::Display for StateId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A transition as its source state sees it: the letter that it reads and the state that it leads to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Transition {
    pub letter: char,
    pub target: StateId,
}

/// A transition with its place in the numbering of the words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct RankedTransition {
    pub letter: char,
    pub target: StateId,
    /// How many words of the source's right language come before those that take this transition.
    pub before: u64,
}

impl From<RankedTransition> for Transition {
    #[inline]
    fn from(ranked: RankedTransition) -> Self {
        Self {
            letter: ranked.letter,
            target: ranked.target,
        }
    }
}

/// An initial state, with the number of words that are accepted from it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct InitialState {
    pub state: StateId,
    pub word_count: u64,
}
