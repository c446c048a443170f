//! Minimization by partition refinement (Moore 1956). It needs no order among the states, so cycles are no obstacle.
//!
//! At first only finality tells states apart. Each round splits the states of a class whose transitions differ
//! in their letters or in the classes that they lead to. When a round splits nothing, each class becomes a state.

use std::collections::{BTreeMap, BTreeSet};

use super::partition::Partition;
use crate::automaton::{Automaton, Graph, Register, Signature, StateId, Transition};
use crate::construct::event::{Event, NullObserver, Observer};

/// What Moore's algorithm reports beyond the common events. `states` are all the states of the automaton.
pub(crate) trait MooreObserver: Observer {
    /// The states were separated into the final ones and the others.
    fn on_first_partition(&mut self, _states: &[StateId], _partition: &Partition) {}

    /// A round starts. The first is round 1.
    fn on_round_began(&mut self, _round: usize) {}

    /// A class has split, by the classes that the round began with.
    fn on_split(&mut self, _split: &Split) {}

    /// The round has split nothing, so it was the last.
    fn on_stable(&mut self) {}
}

/// The split of one class by one letter.
pub(crate) struct Split {
    pub letter: char,
    /// The states of the class, grouped by the class to which the letter leads them. There are at least two groups.
    pub parts: Vec<Vec<StateId>>,
}

impl MooreObserver for NullObserver {}

/// Minimizes `graph`, which must be complete or else have no dead state.
pub(crate) fn minimize<O: MooreObserver>(graph: &mut Graph, observer: &mut O) {
    let states = graph.states();
    let mut partition = Partition::by_finality(graph, &states);
    observer.on_first_partition(&states, &partition);

    for round in 1.. {
        observer.on_round_began(round);
        let refined = refine(graph, &states, &partition, observer);
        if refined == partition {
            observer.on_stable();
            break;
        }
        if O::IS_WATCHING {
            report_splits(graph, &states, &partition, observer);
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
        let is_equal = |other| {
            graph.is_final(other) == signature.is_final
                && transitions_to_classes(other).eq(transitions.iter().copied())
        };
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

/// Reports the round that refines `partition` one class and one letter at a time. [`refine`] takes all letters at once.
fn report_splits(
    graph: &Graph,
    states: &[StateId],
    partition: &Partition,
    observer: &mut impl MooreObserver,
) {
    for class in group_by(states, |state| Some(partition.class_of(state))) {
        let transitions = class.iter().flat_map(|&state| graph.transitions(state));
        let letters: BTreeSet<char> = transitions.map(|transition| transition.letter).collect();

        let mut parts = vec![class];
        for letter in letters {
            let target_class = |state| {
                graph
                    .step(state, letter)
                    .map(|target| partition.class_of(target))
            };
            for part in std::mem::take(&mut parts) {
                let split = Split {
                    letter,
                    parts: group_by(&part, target_class),
                };
                if split.parts.len() > 1 {
                    observer.on_split(&split);
                }
                parts.extend(split.parts);
            }
        }
    }
}

/// The groups of `states` for which `class` gives the same.
fn group_by(states: &[StateId], class: impl Fn(StateId) -> Option<StateId>) -> Vec<Vec<StateId>> {
    let mut groups = BTreeMap::<Option<StateId>, Vec<StateId>>::new();
    for &state in states {
        groups.entry(class(state)).or_default().push(state);
    }
    groups.into_values().collect()
}
