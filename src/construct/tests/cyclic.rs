//! Edits of an automaton with cycles, against the textbook way: a product automaton, minimized.

use std::collections::BTreeMap;

use proptest::prelude::*;

use super::{edits, trie};
use crate::automaton::{Automaton, Graph, StateId};
use crate::construct::incremental::{carrasco_forcada, sorted_cyclic, unsorted};
use crate::construct::minimize::moore;
use crate::construct::{Change, MinimalGraph, NullObserver};
use crate::testing::{cyclic_graphs, word_sets};

/// The letters of the generated words and automata.
const ALPHABET: [char; 3] = ['a', 'b', 'ç'];

/// A state whose transitions name their targets by their places in a search.
#[derive(Debug, PartialEq)]
struct CanonicalState {
    is_final: bool,
    targets: BTreeMap<char, usize>,
}

/// A form of `graph` that is the same for all automata that differ only in their ids.
fn canonical(graph: &Graph) -> Vec<CanonicalState> {
    let order = graph.postorder();
    assert_eq!(order.len(), graph.state_count(), "a state is unreachable");
    let place = |state| order.iter().position(|&other| other == state).unwrap();
    let describe = |&state: &StateId| CanonicalState {
        is_final: graph.is_final(state),
        targets: graph
            .transitions(state)
            .map(|transition| (transition.letter, place(transition.target)))
            .collect(),
    };
    order.iter().map(describe).collect()
}

/// A state of the product of a graph and the automaton of one word. `None` is the dead state of either.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct GraphAndWordState {
    in_graph: Option<StateId>,
    in_word: Option<StateId>,
}

/// The minimal automaton of `graph` with `word` added or removed.
fn edit_by_product(graph: &Graph, word: &str, change: Change) -> Graph {
    let chain = trie([word]);
    let start = GraphAndWordState {
        in_graph: Some(graph.root()),
        in_word: Some(chain.root()),
    };
    let mut product = Graph::default();
    let mut ids = BTreeMap::from([(start, product.root())]);
    let mut pending = vec![start];

    while let Some(pair) = pending.pop() {
        let source = ids[&pair];
        let is_final = if pair.in_word.is_some_and(|state| chain.is_final(state)) {
            change == Change::Add
        } else {
            pair.in_graph.is_some_and(|state| graph.is_final(state))
        };
        product.set_final(source, is_final);

        for letter in ALPHABET {
            let next = GraphAndWordState {
                in_graph: pair.in_graph.and_then(|state| graph.step(state, letter)),
                in_word: pair.in_word.and_then(|state| chain.step(state, letter)),
            };
            let target = *ids.entry(next).or_insert_with(|| {
                pending.push(next);
                product.add_state()
            });
            product.link(source, letter, target);
        }
    }

    product.trim();
    moore::minimize(&mut product, &mut NullObserver);
    product
}

fn minimal_cyclic_graphs() -> impl Strategy<Value = Graph> {
    cyclic_graphs().prop_map(|mut graph| {
        moore::minimize(&mut graph, &mut NullObserver);
        graph
    })
}

proptest! {
    #[test]
    fn single_edits_agree_with_the_product(mut expected in minimal_cyclic_graphs(), edits in edits()) {
        let mut by_daciuk = MinimalGraph::new(expected.clone(), NullObserver);
        let mut by_carrasco = MinimalGraph::new(expected.clone(), NullObserver);
        for (word, change) in edits {
            expected = edit_by_product(&expected, &word, change);
            unsorted::apply(&mut by_daciuk, &word, change);
            carrasco_forcada::apply(&mut by_carrasco, &word, change);

            let expected = canonical(&expected);
            prop_assert_eq!(&canonical(&by_daciuk.graph), &expected, "Daciuk, {:?}", word);
            prop_assert_eq!(&canonical(&by_carrasco.graph), &expected, "Carrasco and Forcada, {:?}", word);
        }
    }

    #[test]
    fn sorted_addition_agrees_with_the_product(mut expected in minimal_cyclic_graphs(), words in word_sets()) {
        let mut minimal = MinimalGraph::new(expected.clone(), NullObserver);
        sorted_cyclic::add_all(&mut minimal, words.iter().map(String::as_str));
        for word in &words {
            expected = edit_by_product(&expected, word, Change::Add);
        }
        prop_assert_eq!(canonical(&minimal.graph), canonical(&expected));
    }
}
