//! The subset construction, the minimal automaton of any automaton, and separating words, against brute force.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::random::{MAX_DFA_STATES, accepts_from, all_words, dfas, nfas};
use crate::automaton::{Automaton, NamedAutomaton, NamedState, NamedTransition, StateId};
use crate::construct::{NullObserver, determinize, minimal_graph, separating_word};
use crate::error::Problem;

/// The words with a 1 at the `position` from the end, whose deterministic automaton has 2^`position` states.
fn one_from_the_end(position: u32) -> NamedAutomaton {
    let transition = |source, letter, target| NamedTransition {
        source: StateId(source),
        letter: Some(letter),
        target: StateId(target),
    };
    let mut transitions = vec![
        transition(0, '0', 0),
        transition(0, '1', 0),
        transition(0, '1', 1),
    ];
    for state in 1..position {
        transitions.extend(['0', '1'].map(|letter| transition(state, letter, state + 1)));
    }
    let states = (0..=position).map(|state| NamedState {
        name: format!("q{state}"),
        is_final: state == position,
    });
    NamedAutomaton {
        states: states.collect(),
        initial: vec![StateId(0)],
        alphabet: vec!['0', '1'],
        transitions,
    }
}

#[test]
fn subsets_are_named_by_their_members_in_the_order_of_discovery() {
    let result = determinize(&one_from_the_end(2), 4, &mut NullObserver).unwrap();
    let names: Vec<_> = result.states.iter().map(|state| &state.name).collect();
    assert_eq!(names, ["{q0}", "{q0,q1}", "{q0,q2}", "{q0,q1,q2}"]);
}

#[test]
fn the_subset_construction_stops_at_its_limit() {
    let error = determinize(&one_from_the_end(40), 100, &mut NullObserver).unwrap_err();
    let Problem::OverLimit { limit, .. } = error.problem() else {
        panic!("another problem: {error}");
    };
    assert_eq!(limit.max(), 100);
}

#[test]
fn the_tenth_letter_from_the_end_takes_1024_states() {
    let minimal = minimal_graph(&one_from_the_end(10)).unwrap();
    assert_eq!(minimal.state_count(), 1024);
}

proptest! {
    #[test]
    fn determinizing_keeps_the_language(automaton in nfas()) {
        let result = determinize(&automaton, usize::MAX, &mut NullObserver).unwrap();
        let graph = result.to_graph().unwrap();
        for word in all_words(6) {
            prop_assert_eq!(graph.accepts(&word), accepts_from(&automaton, &automaton.initial, &word));
        }
    }

    #[test]
    fn the_minimal_graph_keeps_the_language(automaton in prop_oneof![dfas(), nfas()]) {
        let minimal = minimal_graph(&automaton).unwrap();
        for word in all_words(6) {
            prop_assert_eq!(minimal.accepts(&word), accepts_from(&automaton, &automaton.initial, &word));
        }
    }

    #[test]
    fn the_minimal_graph_has_a_state_for_each_right_language(automaton in dfas()) {
        let graph = automaton.to_graph().unwrap();
        let words = all_words(MAX_DFA_STATES);
        let right_language = |state| -> Vec<&String> {
            let is_accepted = |word: &&String| graph.walk(state, word).is_some_and(|end| graph.is_final(end));
            words.iter().filter(is_accepted).collect()
        };
        let mut languages: BTreeSet<_> = graph.postorder().into_iter().map(right_language).collect();
        languages.remove(&Vec::new());
        prop_assert_eq!(minimal_graph(&automaton).unwrap().state_count(), languages.len().max(1));
    }

    #[test]
    fn the_separating_word_of_two_states_is_the_first_of_the_shortest(automaton in dfas()) {
        let graph = automaton.to_graph().unwrap();
        let words = all_words(MAX_DFA_STATES);
        let accepts = |state, word| graph.walk(state, word).is_some_and(|end| graph.is_final(end));
        for left in graph.states() {
            for right in graph.states() {
                let first = words.iter().find(|word| accepts(left, word) != accepts(right, word));
                prop_assert_eq!(separating_word(&graph, left, &graph, right), first.cloned());
            }
        }
    }

    #[test]
    fn no_word_separates_an_automaton_from_its_minimal_graph(automaton in dfas()) {
        let graph = automaton.to_graph().unwrap();
        let minimal = minimal_graph(&automaton).unwrap();
        prop_assert_eq!(separating_word(&graph, graph.root(), &minimal, minimal.root()), None);
    }
}
