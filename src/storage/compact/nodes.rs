//! The automaton as the compact layout sees it, and the choice of how each state is stored.

use super::format::{LONGEST_LIST, RECOUNT};
use crate::automaton::{Automaton, CountedDag, StateId};

/// An index into [`Nodes::list`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct NodeId(pub u32);

/// The states that have the same transitions, whatever their finality.
pub(super) struct Node {
    /// One of those states.
    pub state: StateId,
    /// The words behind its transitions.
    pub count: u64,
    pub form: Form,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    List,
    CountedList,
    Arrays,
}

pub(super) struct Nodes {
    /// Successors first.
    pub list: Vec<Node>,
    of_state: Vec<NodeId>,
}

/// Arrays take about twice the bytes of a list, so they are spent on the states that this share of the words pass.
const BUSY: f64 = 1.0 / 2500.0;

impl Nodes {
    pub fn new(automaton: &CountedDag) -> Self {
        let dag = &automaton.dag;
        let mut nodes = Self {
            list: Vec::new(),
            of_state: Vec::with_capacity(dag.state_count()),
        };
        for (state, first) in dag.states().zip(dag.first_with_same_transitions()) {
            if state == first {
                let count = automaton.count(state) - u64::from(dag.is_final(state));
                nodes.list.push(Node {
                    state,
                    count,
                    form: Form::List,
                });
            }
            nodes.of_state.push(if state == first {
                NodeId(nodes.list.len() as u32 - 1)
            } else {
                nodes.of(first)
            });
        }
        nodes.choose_arrays(automaton);
        nodes.choose_counts(automaton);
        nodes
    }

    pub fn of(&self, state: StateId) -> NodeId {
        self.of_state[state.index()]
    }

    fn choose_arrays(&mut self, automaton: &CountedDag) {
        // The share of the words that pass through a node is its count times its `arrivals`.
        let mut arrivals = vec![0.0; self.list.len()];
        for start in automaton.starts() {
            arrivals[self.of(start.state).0 as usize] += 1.0 / start.words.max(1) as f64;
        }
        for at in (0..self.list.len()).rev() {
            let leaving = automaton.dag.leaving(self.list[at].state);
            for to in leaving {
                arrivals[self.of(to.target).0 as usize] += arrivals[at];
            }
            if leaving.len() > LONGEST_LIST
                || leaving.len() >= 8 && arrivals[at] * self.list[at].count as f64 > BUSY
            {
                self.list[at].form = Form::Arrays;
            }
        }
    }

    /// Numbering needs the count of a node only where a list has a transition after one that leads to it.
    fn choose_counts(&mut self, automaton: &CountedDag) {
        let mut is_needed = vec![false; self.list.len()];
        for node in self.list.iter().filter(|node| node.form == Form::List) {
            let but_last = automaton.dag.leaving(node.state).iter().rev().skip(1);
            for to in but_last {
                is_needed[self.of(to.target).0 as usize] = true;
            }
        }
        let mut costs: Vec<usize> = Vec::with_capacity(self.list.len());
        for (at, is_needed) in is_needed.into_iter().enumerate() {
            let behind = automaton
                .transitions(self.list[at].state)
                .map(|to| 1 + costs[self.of(to.target).0 as usize]);
            let cost = behind.sum::<usize>().min(RECOUNT + 1);
            let form = &mut self.list[at].form;
            if *form == Form::List && is_needed && cost > RECOUNT {
                *form = Form::CountedList;
            }
            costs.push(if *form == Form::List { cost } else { 0 });
        }
    }
}
