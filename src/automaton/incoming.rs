//! The transitions of an automaton, numbered by the state that they enter, for algorithms that work backwards.

use std::ops::Range;

use super::graph::Graph;
use super::state::StateId;

/// The transitions in the order of their targets. A transition is known by its number in that order.
pub(crate) struct IncomingTransitions {
    transitions: Vec<IncomingTransition>,
    /// For each state, the number of the first transition that enters it; and last, how many there are in all.
    starts: Vec<u32>,
}

/// A transition as its target sees it.
#[derive(Clone, Copy, Default)]
struct IncomingTransition {
    source: StateId,
    #[cfg(feature = "cli")]
    letter: char,
}

impl IncomingTransitions {
    /// Sorts the transitions of `graph` by counting.
    pub fn new(graph: &Graph) -> Self {
        let states = graph.states();
        let mut starts = vec![0; graph.capacity() + 1];
        for &source in &states {
            for transition in graph.outgoing(source) {
                starts[transition.target.index()] += 1;
            }
        }
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }

        // Each entry of `starts` is now the end of its range, and moves to the start as the range is filled.
        let mut transitions = vec![IncomingTransition::default(); total as usize];
        for &source in states.iter().rev() {
            for transition in graph.outgoing(source).iter().rev() {
                let start = &mut starts[transition.target.index()];
                *start -= 1;
                transitions[*start as usize] = IncomingTransition {
                    source,
                    #[cfg(feature = "cli")]
                    letter: transition.letter,
                };
            }
        }
        Self {
            transitions,
            starts,
        }
    }

    /// The numbers of the transitions that enter `state`.
    #[inline]
    pub fn entering(&self, state: StateId) -> Range<u32> {
        self.starts[state.index()]..self.starts[state.index() + 1]
    }

    #[inline]
    pub fn source(&self, transition: u32) -> StateId {
        self.transitions[transition as usize].source
    }
}

/// What Hopcroft's algorithm needs beyond that.
#[cfg(feature = "cli")]
impl IncomingTransitions {
    #[inline]
    pub fn letter(&self, transition: u32) -> char {
        self.transitions[transition as usize].letter
    }

    /// The state that `transition` enters, found by binary search.
    pub fn target(&self, transition: u32) -> StateId {
        StateId::from_index(self.starts.partition_point(|&start| start <= transition) - 1)
    }
}
