//! The numbers that can be measured at each state of an acyclic automaton.

use crate::automaton::{Automaton, Dag};

/// A number that each state has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StateMetric {
    /// The number of transitions that leave the state.
    OutDegree,
    /// The number of transitions that enter the state.
    InDegree,
    /// The length of the chain that starts at the state, or 0 if none does. A chain is a longest run of non-final
    /// states that each have one transition in and one out.
    ChainLength,
    /// The length of the shortest prefix that reaches the state.
    Depth,
    /// The length of the longest word in the state's right language.
    Height,
}

impl StateMetric {
    /// The value at each state of `dag`, by the index of the state.
    pub(super) fn values(self, dag: &Dag) -> Vec<u32> {
        match self {
            Self::OutDegree => out_degrees(dag),
            Self::InDegree => dag.in_degrees(),
            Self::ChainLength => chain_lengths(dag),
            Self::Depth => dag.depths(),
            Self::Height => dag.heights(),
        }
    }
}

fn out_degrees(dag: &Dag) -> Vec<u32> {
    dag.states()
        .map(|state| dag.outgoing(state).len() as u32)
        .collect()
}

fn chain_lengths(dag: &Dag) -> Vec<u32> {
    let mut lengths = vec![0; dag.state_count()];
    for (state, in_degree) in dag.states().zip(dag.in_degrees()) {
        let [only] = dag.outgoing(state) else {
            continue;
        };
        if in_degree == 1 && !dag.is_final(state) {
            // Successors come first, so this state takes over as the start of its successor's chain.
            let rest = std::mem::take(&mut lengths[only.target.index()]);
            lengths[state.index()] = 1 + rest;
        }
    }
    lengths
}
