//! An adapter that reads an automaton from another initial state.

use super::state::{InitialState, RankedTransition, StateId, Transition};
use super::traits::{Automaton, Numbered};

/// An automaton, and the state to start from. Its words are the right language of that state.
pub(crate) struct Rooted<'a, A> {
    pub automaton: &'a A,
    pub start: InitialState,
}

impl<A: Automaton> Automaton for Rooted<'_, A> {
    fn root(&self) -> StateId {
        self.start.state
    }

    fn is_final(&self, state: StateId) -> bool {
        self.automaton.is_final(state)
    }

    fn transitions(&self, state: StateId) -> impl Iterator<Item = Transition> {
        self.automaton.transitions(state)
    }
}

impl<A: Numbered> Numbered for Rooted<'_, A> {
    fn word_count(&self) -> u64 {
        self.start.word_count
    }

    fn ranked_transitions(&self, state: StateId) -> impl Iterator<Item = RankedTransition> {
        self.automaton.ranked_transitions(state)
    }
}
