//! Generators and brute-force answers that the tests of several modules share.

use std::collections::BTreeSet;

use proptest::prelude::*;

use crate::automaton::{Automaton, CountedDag, Dag, Graph, StateId};
use crate::construct::{NullObserver, Sorted};

/// Short words over a small alphabet, so that they share prefixes and endings.
pub fn words() -> impl Strategy<Value = String> {
    "[abç]{0,5}"
}

pub fn word_sets() -> impl Strategy<Value = BTreeSet<String>> {
    prop::collection::btree_set(words(), 0..30)
}

/// Trimmed automata of up to six states. Most have cycles.
pub fn cyclic_graphs() -> impl Strategy<Value = Graph> {
    let state = (
        any::<bool>(),
        prop::array::uniform3(prop::option::weighted(0.6, 0..6_u32)),
    );
    prop::array::uniform6(state).prop_map(|states| {
        let mut graph = Graph::default();
        for _ in 1..6 {
            graph.add_state();
        }
        for (source, (is_final, targets)) in (0..).map(StateId).zip(states) {
            graph.set_final(source, is_final);
            for (letter, target) in ['a', 'b', 'ç'].into_iter().zip(targets) {
                if let Some(target) = target {
                    graph.link(source, letter, StateId(target));
                }
            }
        }
        graph.trim();
        graph
    })
}

pub fn dag_of(words: impl IntoIterator<Item = impl AsRef<str>>) -> Dag {
    let sorted: BTreeSet<String> = words
        .into_iter()
        .map(|word| word.as_ref().to_owned())
        .collect();
    let mut construction = Sorted::new(NullObserver);
    for word in &sorted {
        construction.add(word);
    }
    construction.finish()
}

/// The words of up to `longest` letters that `automaton` accepts.
pub fn language(automaton: &impl Automaton, longest: usize) -> BTreeSet<String> {
    let mut words = BTreeSet::new();
    let mut pending = vec![(automaton.root(), String::new())];
    while let Some((state, prefix)) = pending.pop() {
        if prefix.chars().count() < longest {
            pending.extend(
                automaton
                    .transitions(state)
                    .map(|to| (to.target, format!("{prefix}{}", to.letter))),
            );
        }
        if automaton.is_final(state) {
            words.insert(prefix);
        }
    }
    words
}

/// Every prefix of every word. The empty one is always there.
pub fn prefixes(words: &BTreeSet<String>) -> BTreeSet<&str> {
    let proper = words
        .iter()
        .flat_map(|word| word.char_indices().map(|(end, _)| &word[..end]));
    proper
        .chain(words.iter().map(String::as_str))
        .chain([""])
        .collect()
}

pub fn right_language<'a>(words: &'a BTreeSet<String>, prefix: &str) -> BTreeSet<&'a str> {
    words
        .iter()
        .filter_map(|word| word.strip_prefix(prefix))
        .collect()
}

/// The states of the minimal automaton, by definition: the distinct right languages.
pub fn right_languages(words: &BTreeSet<String>) -> BTreeSet<BTreeSet<&str>> {
    prefixes(words)
        .into_iter()
        .map(|prefix| right_language(words, prefix))
        .collect()
}

pub fn first_letters(language: &BTreeSet<&str>) -> BTreeSet<char> {
    language
        .iter()
        .filter_map(|word| word.chars().next())
        .collect()
}

/// The states, transitions and final states of the minimal automaton.
pub fn brute_force_counts(words: &BTreeSet<String>) -> (usize, usize, usize) {
    let states = right_languages(words);
    let transitions = states
        .iter()
        .map(|language| first_letters(language).len())
        .sum();
    (
        states.len(),
        transitions,
        states
            .iter()
            .filter(|language| language.contains(""))
            .count(),
    )
}

pub fn counted_of(words: impl IntoIterator<Item = impl AsRef<str>>) -> CountedDag {
    CountedDag::new(dag_of(words)).unwrap()
}
