//! Hopcroft's algorithm, table filling and Brzozowski's algorithm, against brute force and against each other.

use std::collections::BTreeMap;

use proptest::prelude::*;

use super::random::{MAX_DFA_STATES, accepts_from, all_words, dfas, nfas};
use crate::automaton::{Automaton, Graph, NamedAutomaton, StateId};
use crate::construct::minimize::hopcroft::{self, HopcroftObserver, Refinement, Splitter};
use crate::construct::minimize::table_filling::{self, Pair, PairTable, TableObserver, TableState};
use crate::construct::minimize::{brzozowski, moore};
use crate::construct::{
    Event, NullObserver, Observer, determinize, minimal_graph, separating_word,
};

/// The class of each state that was merged into another.
#[derive(Default)]
struct Merges(BTreeMap<StateId, StateId>);

impl Observer for Merges {
    fn on(&mut self, event: Event) {
        if let Event::Merged { state, into } = event {
            self.0.insert(state, into);
        }
    }
}

impl HopcroftObserver for Merges {}

impl TableObserver for Merges {}

/// For each state that accepts the same words as an earlier one, the first such state.
fn merges_by_definition(graph: &Graph) -> BTreeMap<StateId, StateId> {
    let words = all_words(MAX_DFA_STATES);
    let mut first_states = BTreeMap::new();
    let mut merges = BTreeMap::new();
    for state in graph.states() {
        let answers: Vec<bool> = words
            .iter()
            .map(|word| accepts(graph, TableState::State(state), word))
            .collect();
        let first = *first_states.entry(answers).or_insert(state);
        if first != state {
            merges.insert(state, first);
        }
    }
    merges
}

fn accepts(graph: &Graph, state: TableState, word: &str) -> bool {
    let TableState::State(state) = state else {
        return false;
    };
    graph
        .walk(state, word)
        .is_some_and(|end| graph.is_final(end))
}

/// The two kinds of input that the algorithms take: complete automata as they are, and partial ones trimmed.
fn graphs() -> impl Strategy<Value = Graph> {
    dfas().prop_map(|automaton| {
        let mut graph = automaton.to_graph().unwrap();
        if automaton.transitions.len() < automaton.states.len() * automaton.alphabet.len() {
            graph.trim();
        }
        graph
    })
}

/// A cycle of `length` states on one letter, of which every `period`th is final.
fn ring(length: usize, period: usize) -> Graph {
    let mut graph = Graph::default();
    while graph.state_count() < length {
        graph.add_state();
    }
    for state in graph.states() {
        graph.set_final(state, state.index() % period == 0);
        graph.link(
            state,
            'a',
            StateId::from_index((state.index() + 1) % length),
        );
    }
    graph
}

/// Counts the transitions that Hopcroft's algorithm follows backwards.
#[derive(Default)]
struct Work {
    transitions: usize,
}

impl Observer for Work {
    fn on(&mut self, _: Event) {}
}

impl HopcroftObserver for Work {
    fn on_splitter(&mut self, _: Splitter, sources: &[StateId], _: &Refinement) {
        self.transitions += sources.len();
    }
}

/// Keeps the cells of the finished table.
#[derive(Default)]
struct Cells(Vec<(Pair, Option<String>)>);

impl Observer for Cells {
    fn on(&mut self, _: Event) {}
}

impl TableObserver for Cells {
    fn on_round_end(&mut self, _: usize, _: &[Pair], table: &PairTable) {
        self.0.clear();
        for &one in table.states() {
            for &other in table.states() {
                let pair = Pair::new(one, other);
                self.0.push((pair, table.word(pair).map(String::from)));
            }
        }
    }
}

#[test]
fn hopcroft_folds_a_ring_onto_its_period() {
    let mut graph = ring(6000, 1000);
    hopcroft::minimize(&mut graph, &mut NullObserver);
    assert_eq!(graph.state_count(), 1000);
}

#[test]
fn hopcroft_follows_each_transition_of_a_ring_once_at_most() {
    let mut work = Work::default();
    hopcroft::minimize(&mut ring(20_000, 20_000), &mut work);
    assert!(
        work.transitions <= 20_000,
        "it followed {}",
        work.transitions
    );
}

/// The states and transitions of a minimal automaton, which no other automaton of its language has so few of.
fn size(graph: &Graph) -> [usize; 2] {
    [graph.state_count(), graph.transition_count()]
}

fn trimmed_dfa(automaton: &NamedAutomaton) -> Graph {
    let subsets = determinize(automaton, usize::MAX, &mut NullObserver).unwrap();
    let mut graph = subsets.to_graph().unwrap();
    graph.trim();
    graph
}

proptest! {
    #[test]
    fn hopcroft_merges_just_the_equivalent_states(mut graph in graphs()) {
        let expected = merges_by_definition(&graph);
        let mut merges = Merges::default();
        hopcroft::minimize(&mut graph, &mut merges);
        prop_assert_eq!(merges.0, expected);
    }

    #[test]
    fn table_filling_merges_just_the_equivalent_states(mut graph in graphs()) {
        let expected = merges_by_definition(&graph);
        let mut merges = Merges::default();
        table_filling::minimize(&mut graph, &mut merges);
        prop_assert_eq!(merges.0, expected);
    }

    #[test]
    fn each_cell_has_the_first_of_the_shortest_distinguishing_words(graph in graphs()) {
        let words = all_words(MAX_DFA_STATES);
        let mut cells = Cells::default();
        table_filling::minimize(&mut graph.clone(), &mut cells);
        for (pair, word) in cells.0 {
            let differs = |word: &&String| accepts(&graph, pair.first, word) != accepts(&graph, pair.second, word);
            prop_assert_eq!(word.as_ref(), words.iter().find(differs), "{:?}", pair);
        }
    }

    #[test]
    fn brzozowski_keeps_the_language(automaton in prop_oneof![dfas(), nfas()]) {
        let result = brzozowski::minimize(&automaton, usize::MAX, &mut NullObserver).unwrap();
        let graph = result.to_graph().unwrap();
        for word in all_words(6) {
            prop_assert_eq!(graph.accepts(&word), accepts_from(&automaton, &automaton.initial, &word));
        }
    }

    #[test]
    fn all_algorithms_end_in_the_same_automaton(automaton in prop_oneof![dfas(), nfas()]) {
        let mut by_moore = trimmed_dfa(&automaton);
        moore::minimize(&mut by_moore, &mut NullObserver);
        let mut by_table = trimmed_dfa(&automaton);
        table_filling::minimize(&mut by_table, &mut NullObserver);
        let by_reversal = brzozowski::minimize(&automaton, usize::MAX, &mut NullObserver).unwrap();

        let by_hopcroft = minimal_graph(&automaton).unwrap();
        for other in [by_moore, by_table, by_reversal.to_graph().unwrap()] {
            prop_assert_eq!(size(&other), size(&by_hopcroft));
            prop_assert_eq!(separating_word(&other, other.root(), &by_hopcroft, by_hopcroft.root()), None);
        }
    }
}
