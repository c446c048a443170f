//! Breadth-first numbering of states, for output in which the initial state is number 0.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::state::StateId;
use super::traits::Automaton;

/// The reachable states of an automaton, in breadth-first order.
pub(crate) struct BreadthFirstOrder {
    pub states: Vec<StateId>,
    /// The position of each state in `states`.
    pub positions: FxHashMap<StateId, usize>,
}

/// Orders the states by their distance from the initial state, which comes first.
pub(crate) fn breadth_first(automaton: &impl Automaton) -> BreadthFirstOrder {
    let mut states = vec![automaton.root()];
    let mut positions = FxHashMap::default();
    positions.insert(automaton.root(), 0);

    // The states from `next` on are the queue.
    let mut next = 0;
    while let Some(&state) = states.get(next) {
        for transition in automaton.transitions(state) {
            if let Entry::Vacant(unseen) = positions.entry(transition.target) {
                unseen.insert(states.len());
                states.push(transition.target);
            }
        }
        next += 1;
    }
    BreadthFirstOrder { states, positions }
}
