//! A numbered automaton in memory: a [`Dag`] with the size of each state's right language.

use super::dag::Dag;
use super::state::{InitialState, RankedTransition, StateId, Transition};
use super::traits::{Automaton, Numbered};
use crate::error::Result;

/// A [`Dag`] that can number its words. The byte layouts are written from one.
#[derive(Clone, Debug)]
pub(crate) struct CountedDag {
    pub dag: Dag,
    /// The size of each state's right language.
    counts: Vec<u64>,
}

impl CountedDag {
    /// Counts the words of `dag`. Fails if there are more than a dictionary may have.
    pub fn new(dag: Dag) -> Result<Self> {
        let counts = dag.word_counts()?;
        Ok(Self { dag, counts })
    }

    /// The size of the right language of `state`.
    #[inline]
    pub fn right_language_size(&self, state: StateId) -> u64 {
        self.counts[state.index()]
    }

    /// The initial states, the main one first.
    pub fn starts(&self) -> impl Iterator<Item = InitialState> {
        self.dag.roots.iter().map(|&state| InitialState {
            state,
            word_count: self.right_language_size(state),
        })
    }
}

impl Automaton for CountedDag {
    fn root(&self) -> StateId {
        self.dag.root()
    }

    #[inline]
    fn is_final(&self, state: StateId) -> bool {
        self.dag.is_final(state)
    }

    #[inline]
    fn transitions(&self, state: StateId) -> impl Iterator<Item = Transition> {
        self.dag.transitions(state)
    }
}

impl Numbered for CountedDag {
    fn word_count(&self) -> u64 {
        self.right_language_size(self.root())
    }

    #[inline]
    fn ranked_transitions(&self, state: StateId) -> impl Iterator<Item = RankedTransition> {
        rank_transitions(self, state, |target| self.right_language_size(target))
    }
}

/// Ranks the transitions of `state` by a running total of `count`, the size of each target's right language.
#[inline]
pub(crate) fn rank_transitions(
    automaton: &impl Automaton,
    state: StateId,
    count: impl Fn(StateId) -> u64,
) -> impl Iterator<Item = RankedTransition> {
    // The empty word comes before all others.
    let mut before = u64::from(automaton.is_final(state));
    let mut previous_target = None;

    automaton.transitions(state).map(move |transition| {
        // A target is counted only when the next transition is asked for, so a caller that stops early saves that.
        if let Some(previous) = previous_target.replace(transition.target) {
            before = before.wrapping_add(count(previous));
        }
        RankedTransition {
            letter: transition.letter,
            target: transition.target,
            before,
        }
    })
}
