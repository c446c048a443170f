//! A finished acyclic automaton in flat arrays: what every construction yields and every layout is written from.

use rustc_hash::FxHashMap;

use super::register::Signature;
use super::traits::{Automaton, StateId, Transition};
use crate::error::{Error, Result};
use crate::word::MAX_WORDS;

/// An acyclic automaton whose states are numbered from 0, each after all of its successors.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Dag {
    /// State `s` owns `transitions[bounds[s]..bounds[s + 1]]`.
    bounds: Vec<u32>,
    finals: Vec<bool>,
    transitions: Vec<Transition>,
    /// One initial state for each vocabulary. The first is the main one.
    pub roots: Vec<StateId>,
}

impl Default for Dag {
    fn default() -> Self {
        Self {
            bounds: vec![0],
            finals: Vec::new(),
            transitions: Vec::new(),
            roots: Vec::new(),
        }
    }
}

impl Dag {
    /// Appends a state. Its successors must be here already.
    #[inline]
    pub fn push(&mut self, signature: Signature) -> StateId {
        self.transitions.extend_from_slice(signature.transitions);
        self.bounds.push(
            u32::try_from(self.transitions.len()).expect("memory ends before 2^32 transitions"),
        );
        self.finals.push(signature.is_final);
        StateId::at(self.finals.len() - 1)
    }

    pub fn state_count(&self) -> usize {
        self.finals.len()
    }

    pub fn final_count(&self) -> usize {
        self.finals.iter().filter(|&&is_final| is_final).count()
    }

    /// Every state, successors first.
    pub fn states(&self) -> impl DoubleEndedIterator<Item = StateId> + use<> {
        (0..self.state_count()).map(StateId::at)
    }

    pub fn all_transitions(&self) -> &[Transition] {
        &self.transitions
    }

    #[inline]
    pub fn leaving(&self, state: StateId) -> &[Transition] {
        &self.transitions
            [self.bounds[state.index()] as usize..self.bounds[state.index() + 1] as usize]
    }

    /// The size of each state's right language.
    pub fn word_counts(&self) -> Result<Vec<u64>> {
        let mut counts: Vec<u64> = Vec::with_capacity(self.state_count());
        for state in self.states() {
            let behind = self
                .leaving(state)
                .iter()
                .map(|transition| counts[transition.target.index()]);
            match behind.fold(u64::from(self.is_final(state)), u64::saturating_add) {
                count @ 0..=MAX_WORDS => counts.push(count),
                _ => {
                    return Err(Error::limit(
                        "the automaton accepts more words than the limit, 2^63",
                    ));
                }
            }
        }
        Ok(counts)
    }

    /// The length of the longest word in each state's right language.
    pub fn heights(&self) -> Vec<u32> {
        let mut heights: Vec<u32> = Vec::with_capacity(self.state_count());
        for state in self.states() {
            heights.push(
                self.leaving(state)
                    .iter()
                    .map(|to| heights[to.target.index()] + 1)
                    .max()
                    .unwrap_or(0),
            );
        }
        heights
    }

    /// The length of the shortest prefix that leads to each state.
    pub fn depths(&self) -> Vec<u32> {
        let mut depths = vec![u32::MAX - 1; self.state_count()];
        depths[self.root().index()] = 0;
        for state in self.states().rev() {
            for to in self.leaving(state) {
                depths[to.target.index()] =
                    depths[to.target.index()].min(depths[state.index()] + 1);
            }
        }
        depths
    }

    /// For each state, the first that has the same transitions. Were finality a mark on transitions, they would be one.
    pub fn first_with_same_transitions(&self) -> Vec<StateId> {
        let mut firsts = FxHashMap::default();
        self.states()
            .map(|state| *firsts.entry(self.leaving(state)).or_insert(state))
            .collect()
    }

    /// How many transitions enter each state.
    pub fn in_degrees(&self) -> Vec<u32> {
        let mut degrees = vec![0; self.state_count()];
        for transition in &self.transitions {
            degrees[transition.target.index()] += 1;
        }
        degrees
    }
}

impl Automaton for Dag {
    fn root(&self) -> StateId {
        self.roots[0]
    }

    #[inline]
    fn is_final(&self, state: StateId) -> bool {
        self.finals[state.index()]
    }

    #[inline]
    fn transitions(&self, state: StateId) -> impl Iterator<Item = Transition> {
        self.leaving(state).iter().copied()
    }
}
