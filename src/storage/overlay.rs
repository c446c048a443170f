//! A copy-on-write view of an edited automaton: the one that it started from, and the states that have changed since.

use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::primitives::Alphabet;
use crate::automaton::{
    Automaton, CountedDag, Graph, InitialState, Numbered, RankedTransition, StateId, Transition,
    rank_transitions,
};

/// An automaton with edits. A clone is a snapshot, whose cost depends on the edits and not on the automaton's size.
#[derive(Clone, Debug)]
pub(crate) struct EditOverlay {
    pub start: InitialState,
    /// The automaton before any edit.
    base: Arc<CountedDag>,
    /// The states that are new, or that replace the state of `base` that has the same id.
    changed: Arc<FxHashMap<StateId, Arc<ChangedState>>>,
}

/// A state as it is after the edits.
#[derive(Debug)]
struct ChangedState {
    is_final: bool,
    transitions: Vec<Transition>,
    /// The size of its right language.
    word_count: u64,
}

impl EditOverlay {
    /// A view of `base` without any edits.
    pub fn new(base: Arc<CountedDag>) -> Self {
        let start = InitialState {
            state: base.root(),
            word_count: base.word_count(),
        };
        Self {
            start,
            base,
            changed: Arc::default(),
        }
    }

    /// Catches up with `graph`, a copy of this automaton in which `word` has just been added or removed.
    ///
    /// Every state that is new or changed lies on what is left of that word's path, so only that path is copied.
    pub fn copy_path(&mut self, graph: &Graph, word: &str) {
        let mut letters = word.chars();
        let next_state = |&state: &StateId| graph.step(state, letters.next()?);
        let path: Vec<StateId> = std::iter::successors(Some(graph.root()), next_state).collect();

        // A state's count needs those of its successors, so the path is copied from its end.
        for &state in path.iter().rev() {
            self.copy_state(graph, state);
        }
        self.start = InitialState {
            state: graph.root(),
            word_count: self.word_count(graph.root()),
        };
    }

    /// The letters of the original automaton and of the edits, in order.
    pub fn letters(&self) -> Vec<char> {
        let mut letters = BTreeSet::<char>::new();
        letters.extend(Alphabet::of(&self.base.dag).letters());
        for state in self.changed.values() {
            letters.extend(state.transitions.iter().map(|transition| transition.letter));
        }
        letters.into_iter().collect()
    }

    fn copy_state(&mut self, graph: &Graph, state: StateId) {
        let is_final = graph.is_final(state);
        let longer_words: u64 = graph
            .transitions(state)
            .map(|transition| self.word_count(transition.target))
            .sum();

        let copy = ChangedState {
            is_final,
            transitions: graph.outgoing(state).to_vec(),
            word_count: u64::from(is_final) + longer_words,
        };
        Arc::make_mut(&mut self.changed).insert(state, Arc::new(copy));
    }

    /// The size of the right language of `state`.
    fn word_count(&self, state: StateId) -> u64 {
        match self.changed.get(&state) {
            Some(changed) => changed.word_count,
            None => self.base.right_language_size(state),
        }
    }
}

impl Automaton for EditOverlay {
    fn root(&self) -> StateId {
        self.start.state
    }

    fn is_final(&self, state: StateId) -> bool {
        match self.changed.get(&state) {
            Some(changed) => changed.is_final,
            None => self.base.is_final(state),
        }
    }

    fn transitions(&self, state: StateId) -> impl Iterator<Item = Transition> {
        let transitions = match self.changed.get(&state) {
            Some(changed) => &changed.transitions,
            None => self.base.dag.outgoing(state),
        };
        transitions.iter().copied()
    }
}

impl Numbered for EditOverlay {
    fn word_count(&self) -> u64 {
        self.start.word_count
    }

    fn ranked_transitions(&self, state: StateId) -> impl Iterator<Item = RankedTransition> {
        rank_transitions(self, state, |target| self.word_count(target))
    }
}
