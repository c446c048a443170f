//! An automaton in memory with the ways into each state, so that it can be walked in both directions.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::automaton::{Automaton, CountedDag, InitialState, Interner, Rooted, StateId};
use crate::construct::TransitionId;
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::query::{Everything, Search};

pub(crate) struct ReverseIndex {
    pub automaton: CountedDag,
    /// State `s` is entered by `entries[bounds[s]..bounds[s + 1]]`.
    bounds: Vec<u32>,
    entries: Vec<TransitionId>,
    prefix_counts: Vec<u64>,
    depths: Vec<u32>,
}

impl ReverseIndex {
    pub fn new(dictionary: &Dictionary) -> Result<Self> {
        let automaton = CountedDag::new(Interner::freeze(dictionary.automaton())?)?;
        let dag = &automaton.dag;
        // Each bound starts at the end of its entries, and moves down as they are filled in.
        let ends = dag
            .in_degrees()
            .into_iter()
            .chain([0])
            .scan(0, |end, degree| {
                *end += degree;
                Some(*end)
            });
        let mut bounds: Vec<u32> = ends.collect();
        let mut entries = vec![
            TransitionId {
                source: dag.root(),
                letter: '\0'
            };
            dag.all_transitions().len()
        ];
        let mut prefix_counts = vec![0; dag.state_count()];
        prefix_counts[dag.root().index()] = 1;
        for source in dag.states().rev() {
            for to in dag.leaving(source) {
                bounds[to.target.index()] -= 1;
                entries[bounds[to.target.index()] as usize] = TransitionId {
                    source,
                    letter: to.letter,
                };
                prefix_counts[to.target.index()] += prefix_counts[source.index()];
            }
        }
        Ok(Self {
            depths: dag.depths(),
            automaton,
            bounds,
            entries,
            prefix_counts,
        })
    }

    /// What the screens call `state`. The initial state is 0, and every transition leads to a higher number.
    pub fn number(&self, state: StateId) -> usize {
        self.automaton.dag.state_count() - 1 - state.index()
    }

    pub fn entering(&self, state: StateId) -> &[TransitionId] {
        &self.entries[self.bounds[state.index()] as usize..self.bounds[state.index() + 1] as usize]
    }

    /// How many prefixes lead to `state`.
    pub fn prefix_count(&self, state: StateId) -> u64 {
        self.prefix_counts[state.index()]
    }

    /// Some of the shortest prefixes that lead to `state`.
    pub fn prefixes(&self, state: StateId, count: usize) -> Vec<String> {
        // By the length that the prefix will have, then by how little of it is missing.
        let mut pending = BinaryHeap::from([Reverse((0, 0, String::new(), state))]);
        let mut found = Vec::new();
        while let Some(Reverse((_, _, tail, state))) = pending.pop().filter(|_| found.len() < count)
        {
            let length = tail.chars().count() as u32 + 1;
            for &TransitionId { source, letter } in self.entering(state).iter().rev().take(4096) {
                let depth = self.depths[source.index()];
                pending.push(Reverse((
                    length + depth,
                    depth,
                    format!("{letter}{tail}"),
                    source,
                )));
            }
            found.extend((state == self.automaton.root()).then_some(tail));
        }
        found
    }

    /// The first words of the right language of `state`.
    pub fn endings(&self, state: StateId, count: usize) -> Vec<String> {
        let behind = Rooted(
            &self.automaton,
            InitialState {
                state,
                words: self.automaton.count(state),
            },
        );
        let mut search = Search::new(&behind, Everything);
        std::iter::from_fn(|| search.next(&behind).map(|(_, ending)| ending.to_owned()))
            .take(count)
            .collect()
    }
}
