//! A [`Dag`] with the size of each right language, so that its words have numbers.

use super::dag::Dag;
use super::traits::{Automaton, InitialState, Numbered, RankedTransition, StateId, Transition};
use crate::error::Result;

#[derive(Clone, Debug)]
pub(crate) struct CountedDag {
    pub dag: Dag,
    counts: Vec<u64>,
}

impl CountedDag {
    pub fn new(dag: Dag) -> Result<Self> {
        Ok(Self {
            counts: dag.word_counts()?,
            dag,
        })
    }

    /// The size of the right language of `state`.
    #[inline]
    pub fn count(&self, state: StateId) -> u64 {
        self.counts[state.index()]
    }

    pub fn starts(&self) -> impl Iterator<Item = InitialState> {
        self.dag.roots.iter().map(|&state| InitialState {
            state,
            words: self.count(state),
        })
    }
}

/// Gives each transition of a state its place in the numbering, from the `count` of words behind each target.
#[inline]
pub(crate) fn rank(
    is_final: bool,
    transitions: impl Iterator<Item = Transition>,
    count: impl Fn(StateId) -> u64,
) -> impl Iterator<Item = RankedTransition> {
    // A count is asked for only once the next transition needs it.
    let (mut before, mut previous) = (u64::from(is_final), None);
    transitions.map(move |Transition { letter, target }| {
        before = before.wrapping_add(previous.replace(target).map_or(0, &count));
        RankedTransition {
            letter,
            target,
            before,
        }
    })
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
    fn words(&self) -> u64 {
        self.count(self.root())
    }

    #[inline]
    fn ranked(&self, state: StateId) -> impl Iterator<Item = RankedTransition> {
        rank(self.is_final(state), self.transitions(state), |target| {
            self.count(target)
        })
    }
}
