use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;

use super::*;
use crate::automaton::{Automaton, Dag, Graph, Interner, StateId};
use crate::testing::{brute_force_counts, cyclic_graphs, dag_of, language, word_sets, words};

fn counts(dag: &Dag) -> (usize, usize, usize) {
    (
        dag.state_count(),
        dag.all_transitions().len(),
        dag.final_count(),
    )
}

fn build(algorithm: Algorithm, words: &[String]) -> Dag {
    let mut words = words.to_vec();
    if algorithm == Algorithm::Sorted {
        words.sort();
    }
    let mut construction = AnyConstruction::new(algorithm, StateBound::Growing(12), NullObserver);
    words
        .iter()
        .for_each(|word| construction.add(word).unwrap());
    construction.finish().unwrap()
}

fn trie(words: impl IntoIterator<Item = impl AsRef<str>>) -> Graph {
    let mut graph = Graph::default();
    words
        .into_iter()
        .for_each(|word| insert(&mut graph, word.as_ref(), &mut NullObserver));
    graph
}

fn assert_figures(words: &[String], trie_states: usize, expected: (usize, usize, usize)) {
    assert_eq!(trie(words).state_count(), trie_states);
    for algorithm in Algorithm::ALL {
        assert_eq!(counts(&build(algorithm, words)), expected, "{algorithm:?}");
    }
}

fn forms(verbs: &str, without: &[&str]) -> Vec<String> {
    let all = verbs
        .split(' ')
        .flat_map(|verb| ["", "s", "ed", "ing"].map(|ending| format!("{verb}{ending}")));
    all.filter(|word| !without.contains(&word.as_str()))
        .collect()
}

#[test]
fn the_examples_of_the_papers_have_their_published_sizes() {
    let verbs = "rework replay overwork overplay";
    let split = |words: &str| words.split(' ').map(String::from).collect::<Vec<_>>();
    assert_figures(&forms(verbs, &[]), 47, (17, 20, 2));
    assert_figures(&forms(&format!("{verbs} work"), &[]), 57, (17, 21, 2));
    assert_figures(&forms(verbs, &["overplayed"]), 45, (22, 27, 3));
    assert_figures(&forms(verbs, &["overplayed", "replayed"]), 43, (18, 22, 3));
    assert_figures(&split("abd bad"), 7, (5, 5, 1));
    assert_figures(&split("abd bad bae"), 8, (6, 7, 1));
    assert_figures(&split("abd bad bae abe"), 9, (5, 6, 1));
    assert_figures(&split("pay play say stay"), 13, (6, 8, 1));
}

#[test]
fn all_words_of_up_to_four_letters_take_five_states() {
    let mut words = vec![String::new()];
    for at in 0..1 + 26 + 26 * 26 + 26 * 26 * 26 {
        let prefix = words[at].clone();
        words.extend(('a'..='z').map(|letter| format!("{prefix}{letter}")));
    }
    assert_figures(&words, 475_255, (5, 104, 5));
}

#[test]
fn adding_bae_does_not_also_accept_abe() {
    let mut minimal = MinimalGraph::new(Graph::from(&dag_of(["abd", "bad"])), NullObserver);
    unsorted::apply(&mut minimal, "bae", Change::Add);
    assert_eq!(
        language(&minimal.graph, 9),
        ["abd", "bad", "bae"].map(String::from).into()
    );
}

#[test]
fn a_fixed_bound_is_kept_or_reported() {
    let words = forms("overplay overwork replay rework", &[]);
    let build = |limit| {
        let mut batched =
            incremental::batched::Batched::new(StateBound::Fixed(limit), NullObserver);
        words
            .iter()
            .try_for_each(|word| batched.add(word))
            .map(|()| batched.finish())
    };
    assert!(build(32).unwrap().capacity() <= 32);
    assert!(build(15).unwrap_err().to_string().contains("15 states"));
}

struct StopAfter(usize);

impl Observer for StopAfter {
    fn on(&mut self, _: Event) {
        self.0 = self.0.saturating_sub(1);
    }

    fn wants_stop(&self) -> bool {
        self.0 == 0
    }
}

/// The transitions and finals of `graph`, with its states renamed in the order of a search.
fn canonical(graph: &Graph) -> Vec<(bool, Vec<(char, usize)>)> {
    let order = graph.postorder();
    assert_eq!(order.len(), graph.state_count(), "every state is reachable");
    let name = |state| order.iter().position(|&other| other == state).unwrap();
    order
        .iter()
        .map(|&s| {
            (
                graph.is_final(s),
                graph
                    .transitions(s)
                    .map(|to| (to.letter, name(to.target)))
                    .collect(),
            )
        })
        .collect()
}

/// The textbook way: the product with the automaton of one word, without its dead states, then minimized.
fn by_product(graph: &Graph, word: &str, change: Change) -> Graph {
    let single = trie([word]);
    let start = (Some(graph.root()), Some(single.root()));
    let mut product = Graph::default();
    let mut ids = BTreeMap::from([(start, product.root())]);
    let mut pending = vec![start];
    while let Some(pair @ (a, b)) = pending.pop() {
        let in_graph = a.is_some_and(|a| graph.is_final(a));
        let is_word = b.is_some_and(|b| single.is_final(b));
        product.set_final(
            ids[&pair],
            if is_word {
                change == Change::Add
            } else {
                in_graph
            },
        );
        for letter in ['a', 'b', 'ç'] {
            let next = (
                a.and_then(|a| graph.step(a, letter)),
                b.and_then(|b| single.step(b, letter)),
            );
            let target = *ids.entry(next).or_insert_with(|| {
                pending.push(next);
                product.add_state()
            });
            product.link(ids[&pair], letter, target);
        }
    }
    product.trim();
    moore::minimize(&mut product, &mut NullObserver);
    product
}

fn changes() -> impl Strategy<Value = Vec<(String, Change)>> {
    prop::collection::vec(
        (
            words(),
            prop_oneof![Just(Change::Add), Just(Change::Remove)],
        ),
        0..40,
    )
}

proptest! {
    #[test]
    fn every_algorithm_gives_the_one_minimal_automaton(words in prop::collection::vec(words(), 0..60)) {
        let set: BTreeSet<String> = words.iter().cloned().collect();
        let sorted = build(Algorithm::Sorted, &words);
        prop_assert_eq!(&language(&sorted, 99), &set);
        prop_assert_eq!(counts(&sorted), brute_force_counts(&set));
        for algorithm in Algorithm::ALL {
            prop_assert_eq!(&build(algorithm, &words), &sorted);
        }
    }

    #[test]
    fn any_mix_of_additions_and_removals_equals_a_fresh_build(mut set in word_sets(), changes in changes()) {
        let start = || MinimalGraph::new(Graph::from(&dag_of(&set)), NullObserver);
        let (mut daciuk, mut carrasco) = (start(), start());
        for (word, change) in changes {
            let changed = if change == Change::Add { set.insert(word.clone()) } else { set.remove(&word) };
            prop_assert_eq!(unsorted::apply(&mut daciuk, &word, change), changed);
            prop_assert_eq!(carrasco_forcada::apply(&mut carrasco, &word, change), changed);
            let fresh = dag_of(&set);
            for graph in [&daciuk.graph, &carrasco.graph] {
                prop_assert_eq!((graph.state_count(), graph.transition_count()), (counts(&fresh).0, counts(&fresh).1));
                prop_assert_eq!(&Interner::freeze(graph).unwrap(), &fresh);
            }
        }
    }

    #[test]
    fn bubenzer_stopped_early_leaves_an_equivalent_automaton(set in word_sets(), first in 0..60_usize, second in 0..60_usize) {
        let mut graph = trie(&set);
        for events in [first, second] {
            bubenzer::minimize(&mut graph, &mut StopAfter(events));
            prop_assert_eq!(&language(&graph, 99), &set);
            prop_assert_eq!(graph.postorder().len(), graph.state_count());
        }
    }

    #[test]
    fn set_operations_agree_with_btreeset(a in word_sets(), b in word_sets()) {
        let apply = |operation: SetOperation| operation.apply(&dag_of(&a), &dag_of(&b)).unwrap();
        prop_assert_eq!(apply(SetOperation::Union), dag_of(&a | &b));
        prop_assert_eq!(apply(SetOperation::Intersection), dag_of(&a & &b));
        prop_assert_eq!(apply(SetOperation::Difference), dag_of(&a - &b));
    }

    #[test]
    fn moore_keeps_one_state_for_each_right_language(graph in cyclic_graphs()) {
        let from = |state: StateId| {
            let mut rooted = graph.clone();
            rooted.set_root(state);
            language(&rooted, 6)
        };
        let distinct: BTreeSet<_> = graph.states().into_iter().map(from).collect();
        let mut minimized = graph.clone();
        moore::minimize(&mut minimized, &mut NullObserver);
        prop_assert_eq!(minimized.state_count(), distinct.len());
        prop_assert_eq!(language(&minimized, 6), language(&graph, 6));
    }

    #[test]
    fn edits_of_a_cyclic_automaton_agree_with_the_product(mut graph in cyclic_graphs(), changes in changes()) {
        moore::minimize(&mut graph, &mut NullObserver);
        let mut daciuk = MinimalGraph::new(graph.clone(), NullObserver);
let mut carrasco = MinimalGraph::new(graph.clone(), NullObserver);
        for (word, change) in changes {
            graph = by_product(&graph, &word, change);
            unsorted::apply(&mut daciuk, &word, change);
            carrasco_forcada::apply(&mut carrasco, &word, change);
            prop_assert_eq!(canonical(&daciuk.graph), canonical(&graph));
            prop_assert_eq!(canonical(&carrasco.graph), canonical(&graph));
        }
    }

    #[test]
    fn sorted_addition_to_a_cyclic_automaton_agrees_with_the_product(mut graph in cyclic_graphs(), set in word_sets()) {
        moore::minimize(&mut graph, &mut NullObserver);
        let mut minimal = MinimalGraph::new(graph.clone(), NullObserver);
        sorted_cyclic::add_all(&mut minimal, set.iter().map(String::as_str));
        let expected = set.iter().fold(graph, |graph, word| by_product(&graph, word, Change::Add));
        prop_assert_eq!(canonical(&minimal.graph), canonical(&expected));
    }
}
