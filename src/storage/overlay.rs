//! An edited automaton, read as the one it started from and the few states that have changed since.

use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::primitives::alphabet::Alphabet;
use crate::automaton::{
    Automaton, CountedDag, Graph, InitialState, Numbered, RankedTransition, StateId, Transition,
    rank_transitions,
};

/// A clone is a snapshot, at a cost that follows the edits and not the automaton.
#[derive(Clone, Debug)]
pub(crate) struct EditOverlay {
    pub start: InitialState,
    base: Arc<CountedDag>,
    patches: Arc<FxHashMap<StateId, Arc<Patch>>>,
}

#[derive(Debug)]
struct Patch {
    is_final: bool,
    transitions: Vec<Transition>,
    count: u64,
}

impl EditOverlay {
    pub fn new(base: Arc<CountedDag>) -> Self {
        Self {
            start: InitialState {
                state: base.root(),
                words: base.words(),
            },
            base,
            patches: Arc::default(),
        }
    }

    /// Catches up with `graph`, a copy of this automaton in which `word` has just been added or removed. Every
    /// state that is new or changed lies on what is left of that word's path.
    pub fn follow(&mut self, graph: &Graph, word: &str) {
        let mut letters = word.chars();
        let path: Vec<_> = std::iter::successors(Some(graph.root()), |&state| {
            graph.step(state, letters.next()?)
        })
        .collect();
        for &state in path.iter().rev() {
            let (is_final, transitions) = (graph.is_final(state), graph.leaving(state).to_vec());
            let count = u64::from(is_final)
                + transitions
                    .iter()
                    .map(|to| self.count(to.target))
                    .sum::<u64>();
            Arc::make_mut(&mut self.patches).insert(
                state,
                Arc::new(Patch {
                    is_final,
                    transitions,
                    count,
                }),
            );
        }
        self.start = InitialState {
            state: graph.root(),
            words: self.count(graph.root()),
        };
    }

    pub fn letters(&self) -> Vec<char> {
        let added = self
            .patches
            .values()
            .flat_map(|patch| &patch.transitions)
            .map(|to| to.letter);
        let letters: BTreeSet<char> = Alphabet::of(&self.base.dag)
            .letters()
            .iter()
            .copied()
            .chain(added)
            .collect();
        letters.into_iter().collect()
    }

    fn count(&self, state: StateId) -> u64 {
        self.patches
            .get(&state)
            .map_or_else(|| self.base.count(state), |patch| patch.count)
    }
}

impl Automaton for EditOverlay {
    fn root(&self) -> StateId {
        self.start.state
    }

    fn is_final(&self, state: StateId) -> bool {
        self.patches
            .get(&state)
            .map_or_else(|| self.base.is_final(state), |patch| patch.is_final)
    }

    fn transitions(&self, state: StateId) -> impl Iterator<Item = Transition> {
        self.patches
            .get(&state)
            .map_or_else(|| self.base.dag.leaving(state), |patch| &patch.transitions)
            .iter()
            .copied()
    }
}

impl Numbered for EditOverlay {
    fn words(&self) -> u64 {
        self.start.words
    }

    fn ranked(&self, state: StateId) -> impl Iterator<Item = RankedTransition> {
        rank_transitions(self, state, |target| self.count(target))
    }
}
