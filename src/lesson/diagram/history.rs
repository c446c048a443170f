//! Every state and transition of some frames, with the time for which it exists, and the layer of each state.
//!
//! Laying out all frames at once is what lets states keep their places from step to step.

use std::collections::{BTreeMap, BTreeSet};

use crate::automaton::{Automaton, StateId};
use crate::lesson::recording::{Frame, SnapshotEdge};

/// The frames in which something exists, by their indexes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Lifetime {
    pub first: usize,
    pub last: usize,
}

impl Lifetime {
    fn of_one_frame(index: usize) -> Self {
        Self {
            first: index,
            last: index,
        }
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.first <= other.last && other.first <= self.last
    }

    /// Grows so as to cover `other` too.
    pub fn extend(&mut self, other: Self) {
        self.first = self.first.min(other.first);
        self.last = self.last.max(other.last);
    }
}

/// What all frames together say of one state.
#[derive(Clone, Copy, Debug)]
pub(super) struct StateHistory {
    pub lifetime: Lifetime,
    pub column: usize,
    /// Whether its label needs room for brackets.
    pub is_ever_final: bool,
}

/// The union of the automata of some frames.
#[derive(Default)]
pub(super) struct History {
    pub states: BTreeMap<StateId, StateHistory>,
    pub edges: BTreeMap<SnapshotEdge, Lifetime>,
}

/// What is left to do with a state on the stack of a depth-first search.
enum TraversalStep {
    Enter(StateId),
    Leave(StateId),
}

impl History {
    pub fn new(frames: &[Frame]) -> Self {
        let mut history = Self::default();
        for (index, frame) in frames.iter().enumerate() {
            let now = Lifetime::of_one_frame(index);
            for id in frame.automaton.states() {
                let state = history.states.entry(id).or_insert(StateHistory {
                    lifetime: now,
                    column: 0,
                    is_ever_final: false,
                });
                state.lifetime.extend(now);
                state.is_ever_final |= frame.automaton.is_final(id);
            }
            for edge in frame.automaton.letter_edges() {
                history.edges.entry(edge).or_insert(now).extend(now);
            }
        }

        let roots: Vec<StateId> = frames.iter().map(|frame| frame.automaton.root()).collect();
        history.assign_columns(&roots);
        history
    }

    pub fn column(&self, state: StateId) -> usize {
        self.states[&state].column
    }

    /// Whether `edge` leads to a later column. Only one that closes a cycle does not.
    pub fn is_forward(&self, edge: SnapshotEdge) -> bool {
        self.column(edge.source) < self.column(edge.target)
    }

    /// The transitions that leave `source` at any time, in the order of their letters.
    pub fn outgoing(&self, source: StateId) -> impl DoubleEndedIterator<Item = SnapshotEdge> {
        let lowest = SnapshotEdge {
            source,
            letter: char::MIN,
            target: StateId(u32::MIN),
        };
        let highest = SnapshotEdge {
            source,
            letter: char::MAX,
            target: StateId(u32::MAX),
        };
        self.edges.range(lowest..=highest).map(|(&edge, _)| edge)
    }

    /// Longest-path layering: a state's column is its longest path from the start, not counting the back edges of a
    /// depth-first search, which close cycles.
    fn assign_columns(&mut self, roots: &[StateId]) {
        // In reverse postorder, only a back edge leads to a state that has had its turn.
        let mut done = BTreeSet::new();
        for state in self.postorder(roots).into_iter().rev() {
            done.insert(state);
            let next_column = self.column(state) + 1;
            let targets: Vec<StateId> = self.outgoing(state).map(|edge| edge.target).collect();
            for target in targets {
                if !done.contains(&target)
                    && let Some(target) = self.states.get_mut(&target)
                {
                    target.column = target.column.max(next_column);
                }
            }
        }
    }

    /// All states in depth-first postorder. The search starts from `roots`, and then from any state that is left.
    fn postorder(&self, roots: &[StateId]) -> Vec<StateId> {
        let starts = self.states.keys().chain(roots.iter().rev());
        let mut stack: Vec<TraversalStep> = starts.copied().map(TraversalStep::Enter).collect();
        let mut seen = BTreeSet::new();
        let mut postorder = Vec::new();

        while let Some(task) = stack.pop() {
            match task {
                TraversalStep::Leave(state) => postorder.push(state),
                TraversalStep::Enter(state) => {
                    if seen.insert(state) {
                        stack.push(TraversalStep::Leave(state));
                        let edges = self.outgoing(state).rev();
                        stack.extend(edges.map(|edge| TraversalStep::Enter(edge.target)));
                    }
                }
            }
        }
        postorder
    }
}
