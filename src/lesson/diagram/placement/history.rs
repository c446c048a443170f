//! Every state and transition of some frames, with the time for which it exists, and the layer of each state.
//!
//! Laying out all frames at once is what lets states keep their places from step to step.

use std::collections::{BTreeMap, BTreeSet};

use unicode_width::UnicodeWidthStr;

use crate::automaton::StateId;
use crate::lesson::diagram::figure::{Edge, Figure};
use crate::lesson::diagram::scene::Direction;

/// The frames in which something exists, by their indexes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::lesson::diagram) struct Lifetime {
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

    pub fn contains(self, frame: usize) -> bool {
        (self.first..=self.last).contains(&frame)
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
pub(in crate::lesson::diagram) struct StateHistory {
    pub lifetime: Lifetime,
    pub column: usize,
    /// The cells of its first name. A longer one, such as `{A,E}`, gets its room only when it is drawn.
    pub name_width: usize,
    /// The most cells that its brackets and its class ever take.
    pub marks_width: usize,
}

/// The union of the automata of some frames.
#[derive(Default)]
pub(in crate::lesson::diagram) struct History {
    pub states: BTreeMap<StateId, StateHistory>,
    pub edges: BTreeMap<Edge, Lifetime>,
    /// The most cells that the label of each line ever takes.
    pub label_widths: BTreeMap<Edge, usize>,
    /// The states that are ever initial, earliest first.
    pub initial_states: Vec<StateId>,
    /// The index of the first frame that has the most lines.
    pub fullest_frame: usize,
    most_lines: usize,
    frame_count: usize,
}

/// What is left to do with a state on the stack of a depth-first search.
enum TraversalStep {
    Enter(StateId),
    Leave(StateId),
}

impl History {
    /// Adds the figure of the next frame.
    pub fn add(&mut self, figure: &Figure) {
        let now = Lifetime::of_one_frame(self.frame_count);
        self.frame_count += 1;
        if figure.lines.len() > self.most_lines {
            self.most_lines = figure.lines.len();
            self.fullest_frame = now.first;
        }

        for (&id, drawn) in &figure.states {
            let state = self.states.entry(id).or_insert(StateHistory {
                lifetime: now,
                column: 0,
                name_width: drawn.name_width,
                marks_width: 0,
            });
            state.lifetime.extend(now);
            let marks_width = drawn.width().saturating_sub(drawn.name_width);
            state.marks_width = state.marks_width.max(marks_width);
            if drawn.is_initial && !self.initial_states.contains(&id) {
                self.initial_states.push(id);
            }
        }
        for (&edge, line) in &figure.lines {
            self.edges.entry(edge).or_insert(now).extend(now);
            let width = self.label_widths.entry(edge).or_default();
            *width = line.label.width().max(*width);
        }
    }

    pub fn column_count(&self) -> usize {
        let last = self.states.values().map(|state| state.column).max();
        last.unwrap_or(0) + 1
    }

    pub fn set_column(&mut self, state: StateId, column: usize) {
        let state = self.states.entry(state);
        state.and_modify(|state| state.column = column);
    }

    /// Merges neighbouring columns until there are at most `count`. Lines within a column then run backward.
    pub fn squeeze_columns(&mut self, count: usize) {
        let before = self.column_count();
        if before <= count {
            return;
        }
        // The first column takes in no other, so that the lines from the start run forward.
        for state in self.states.values_mut() {
            state.column = (state.column * (count - 1)).div_ceil(before - 1);
        }
    }

    /// Numbers the columns again, without those that no state is in.
    pub fn close_empty_columns(&mut self) {
        let used: BTreeSet<usize> = self.states.values().map(|state| state.column).collect();
        for state in self.states.values_mut() {
            state.column = used.range(..state.column).count();
        }
    }

    pub fn direction(&self, edge: Edge) -> Direction {
        if edge.is_loop() {
            Direction::Loop
        } else if self.is_forward(edge) {
            Direction::Forward
        } else {
            Direction::Backward
        }
    }

    pub fn column(&self, state: StateId) -> usize {
        self.states[&state].column
    }

    /// Whether `edge` leads to a later column. In an automaton without cycles, all do.
    pub fn is_forward(&self, edge: Edge) -> bool {
        self.column(edge.source) < self.column(edge.target)
    }

    /// The transitions that leave `source` at any time, in the order of their letters.
    pub fn outgoing(&self, source: StateId) -> impl DoubleEndedIterator<Item = Edge> {
        let lowest = Edge {
            source,
            letter: None,
            target: StateId(u32::MIN),
        };
        let highest = Edge {
            source,
            letter: Some(char::MAX),
            target: StateId(u32::MAX),
        };
        self.edges.range(lowest..=highest).map(|(&edge, _)| edge)
    }

    /// Longest-path layering: a state's column is its longest path from the start, not counting the back edges of a
    /// depth-first search, which close cycles.
    pub fn assign_columns(&mut self) {
        // In reverse postorder, only a back edge leads to a state that has had its turn.
        let mut done = BTreeSet::new();
        for state in self.postorder().into_iter().rev() {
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

    /// All states in depth-first postorder. The search starts from the initial states, and then from any that is left.
    fn postorder(&self) -> Vec<StateId> {
        let starts = self.states.keys().chain(self.initial_states.iter().rev());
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
