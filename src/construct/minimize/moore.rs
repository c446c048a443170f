//! Minimization by partition refinement (Moore 1956). It needs no order among the states, so cycles are no obstacle.
//!
//! At first only finality tells states apart. Each round splits the states of a class whose transitions differ
//! in their letters or in the classes that they lead to. When a round splits nothing, each class becomes a state.

use super::partition::Partition;
use crate::automaton::{Automaton, Graph, Register, Signature, StateId, Transition};
use crate::construct::event::{Event, NullObserver, Observer};

/// What Moore's algorithm reports beyond the common events. `states` are all the states of the automaton.
pub(crate) trait MooreObserver: Observer {
    /// The states were separated into the final ones and the others.
    fn on_first_partition(&mut self, _states: &[StateId], _partition: &Partition) {}

    /// A round, counted from 1, has made `partition`. It is the last if that has no more classes than before.
    fn on_round(&mut self, _round: usize, _states: &[StateId], _partition: &Partition) {}
}

impl MooreObserver for NullObserver {}

/// Minimizes `graph`, every state of which must lead to some final state.
pub(crate) fn minimize(graph: &mut Graph, observer: &mut impl MooreObserver) {
    let states = graph.states();
    let mut partition = Partition::by_finality(graph, &states);
    observer.on_first_partition(&states, &partition);

    for round in 1.. {
        let refined = refine(graph, &states, &partition, observer);
        observer.on_round(round, &states, &refined);
        if refined == partition {
            break;
        }
        partition = refined;
    }

    partition.merge_classes(graph, observer);
}

/// One round. Two states stay together if they were together, and each letter takes them to one class.
fn refine(
    graph: &Graph,
    states: &[StateId],
    partition: &Partition,
    observer: &mut impl Observer,
) -> Partition {
    let transitions_to_classes = |state| {
        graph.transitions(state).map(|transition| Transition {
            letter: transition.letter,
            target: partition.class_of(transition.target),
        })
    };

    let mut refined = partition.clone();
    let mut first_states = Register::default();
    let mut transitions = Vec::new();
    for &state in states {
        transitions.clear();
        transitions.extend(transitions_to_classes(state));
        let signature = Signature {
            is_final: graph.is_final(state),
            transitions: &transitions,
        };
        let hash = signature.hash();

        // Equal signatures in this round were equal in the last, so the two states share a class already.
        let is_equal = |other| transitions_to_classes(other).eq(transitions.iter().copied());
        observer.on(Event::Compared);
        match first_states.find(hash, is_equal) {
            Some(first) => refined.assign(state, first),
            None => {
                first_states.insert(hash, state);
                refined.assign(state, state);
            }
        }
    }
    refined
}
