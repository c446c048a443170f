//! Every state and transition of some frames, with the time for which it exists. Laying out all of them at once is
//! what lets states keep their places from step to step.

use std::collections::{BTreeMap, BTreeSet};

use crate::automaton::{Automaton, StateId, Transition};
use crate::lesson::recording::AutomatonSnapshot;

/// The first and the last frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Life {
    pub birth: usize,
    pub death: usize,
}

impl Life {
    pub fn overlaps(self, other: Self) -> bool {
        self.birth <= other.death && other.birth <= self.death
    }
}

pub(super) type Edge = (StateId, Transition);

#[derive(Clone, Copy, Debug)]
pub(super) struct Node {
    pub life: Life,
    pub column: usize,
    pub is_ever_final: bool,
}

pub(super) struct History {
    pub nodes: BTreeMap<StateId, Node>,
    pub edges: BTreeMap<Edge, Life>,
}

impl History {
    pub fn new<'a>(pictures: impl Iterator<Item = &'a AutomatonSnapshot>) -> Self {
        let mut history = Self {
            nodes: BTreeMap::new(),
            edges: BTreeMap::new(),
        };
        let mut roots = Vec::new();
        for (time, automaton) in pictures.enumerate() {
            let life = Life {
                birth: time,
                death: time,
            };
            for id in automaton.states() {
                let node = history.nodes.entry(id).or_insert(Node {
                    life,
                    column: 0,
                    is_ever_final: false,
                });
                (node.life.death, node.is_ever_final) =
                    (time, node.is_ever_final || automaton.is_final(id));
            }
            for edge in automaton.edges() {
                history
                    .edges
                    .entry((
                        edge.source,
                        Transition {
                            letter: edge.letter,
                            target: edge.target,
                        },
                    ))
                    .or_insert(life)
                    .death = time;
            }
            roots.push(automaton.root());
        }
        history.assign_columns(&roots);
        history
    }

    pub fn leaving(&self, source: StateId) -> impl DoubleEndedIterator<Item = (Edge, Life)> {
        let bound = |letter, target| {
            (
                source,
                Transition {
                    letter,
                    target: StateId(target),
                },
            )
        };
        self.edges
            .range(bound('\0', 0)..=bound(char::MAX, u32::MAX))
            .map(|(&edge, &life)| (edge, life))
    }

    /// A state's column is its longest path from the start, not counting the transitions that close a cycle.
    fn assign_columns(&mut self, roots: &[StateId]) {
        let mut seen = BTreeSet::new();
        let mut finished = BTreeMap::new();
        let mut postorder = Vec::new();
        let mut pending: Vec<(StateId, bool)> = self
            .nodes
            .keys()
            .chain(roots.iter().rev())
            .map(|&state| (state, false))
            .collect();
        while let Some((state, is_leaving)) = pending.pop() {
            if is_leaving {
                finished.insert(state, postorder.len());
                postorder.push(state);
            } else if seen.insert(state) {
                pending.push((state, true));
                pending.extend(
                    self.leaving(state)
                        .rev()
                        .map(|((_, to), _)| (to.target, false)),
                );
            }
        }
        for &state in postorder.iter().rev() {
            let next = self.nodes[&state].column + 1;
            for ((_, to), _) in self
                .leaving(state)
                .filter(|((_, to), _)| finished[&to.target] < finished[&state])
                .collect::<Vec<_>>()
            {
                self.nodes
                    .entry(to.target)
                    .and_modify(|node| node.column = node.column.max(next));
            }
        }
    }
}
