//! The reading traits: the handful of operations on which every query is written.
//!
//! The *right language* of a state is the set of strings that lead from it to a final state.

use super::state::{RankedTransition, StateId, Transition};

/// A deterministic automaton that can be read.
pub(crate) trait Automaton {
    /// The initial state.
    fn root(&self) -> StateId;

    /// Whether a word ends at `state`.
    fn is_final(&self, state: StateId) -> bool;

    /// The transitions that leave `state`, in the order of their letters.
    fn transitions(&self, state: StateId) -> impl Iterator<Item = Transition>;

    /// The state that `letter` leads to from `state`.
    fn step(&self, state: StateId, letter: char) -> Option<StateId> {
        self.transitions(state)
            .find(|transition| transition.letter == letter)
            .map(|transition| transition.target)
    }

    /// A small index for tables that cache something about a state's transitions.
    ///
    /// Two states have the same key only if they have the same transitions. They may differ in finality.
    fn transitions_key(&self, state: StateId) -> usize {
        state.index()
    }

    /// The state that `letters` lead to from `state`.
    #[inline]
    fn walk(&self, mut state: StateId, letters: &str) -> Option<StateId> {
        for letter in letters.chars() {
            state = self.step(state, letter)?;
        }
        Some(state)
    }

    /// Whether `word` leads from the initial state to a final one. The word is not normalized first.
    #[inline]
    fn accepts(&self, word: &str) -> bool {
        self.walk(self.root(), word)
            .is_some_and(|state| self.is_final(state))
    }
}

/// An acyclic automaton that knows how many words lie behind each transition, so that it can number its words.
pub(crate) trait Numbered: Automaton {
    /// How many words the automaton accepts.
    fn word_count(&self) -> u64;

    /// The transitions that leave `state`, in the order of their letters, each with its place in the numbering.
    fn ranked_transitions(&self, state: StateId) -> impl Iterator<Item = RankedTransition>;

    /// The transition that leaves `state` on `letter`.
    fn step_ranked(&self, state: StateId, letter: char) -> Option<RankedTransition> {
        self.ranked_transitions(state)
            .find(|ranked| ranked.letter == letter)
    }

    /// The first transition of the word that has `index` within the right language of `state`.
    ///
    /// That word must exist, and must not be the empty one.
    #[inline]
    fn step_by_index(&self, state: StateId, index: u64) -> Option<RankedTransition> {
        self.ranked_transitions(state)
            .take_while(|ranked| ranked.before <= index)
            .last()
    }
}
