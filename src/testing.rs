//! Property-test strategies and brute-force oracles that the tests of several modules share.

use std::collections::BTreeSet;

use proptest::prelude::*;

use crate::automaton::{Automaton, CountedDag, Dag, Graph, StateId};
use crate::construct::{NullObserver, SortedConstruction};

/// The alphabet of the random automata, which is that of [`words`]. One letter takes two bytes in UTF-8.
const LETTERS: [char; 3] = ['a', 'b', 'ç'];
/// The states of a random automaton before it is trimmed.
const GRAPH_STATES: usize = 6;
/// The probability that a state of a random automaton has a transition on a given letter.
const TRANSITION_PROBABILITY: f64 = 0.6;

/// Short words over a small alphabet, so that they share prefixes and endings.
pub fn words() -> impl Strategy<Value = String> {
    "[abç]{0,5}"
}

/// Small sets of [`words`], the empty set among them.
pub fn word_sets() -> impl Strategy<Value = BTreeSet<String>> {
    prop::collection::btree_set(words(), 0..30)
}

/// One state of a random automaton.
#[derive(Debug)]
struct RandomState {
    is_final: bool,
    /// Where each of the [`LETTERS`] leads.
    targets: [Option<StateId>; LETTERS.len()],
}

/// Small trimmed automata. Most have cycles.
pub fn cyclic_graphs() -> impl Strategy<Value = Graph> {
    let target = (0..GRAPH_STATES).prop_map(StateId::from_index);
    let targets = prop::array::uniform(prop::option::weighted(TRANSITION_PROBABILITY, target));
    let state =
        (any::<bool>(), targets).prop_map(|(is_final, targets)| RandomState { is_final, targets });
    prop::array::uniform(state).prop_map(trimmed_graph)
}

fn trimmed_graph(states: [RandomState; GRAPH_STATES]) -> Graph {
    let mut graph = Graph::default();
    while graph.state_count() < GRAPH_STATES {
        graph.add_state();
    }

    for (source, state) in graph.states().into_iter().zip(states) {
        graph.set_final(source, state.is_final);
        for (letter, target) in LETTERS.into_iter().zip(state.targets) {
            if let Some(target) = target {
                graph.link(source, letter, target);
            }
        }
    }
    graph.trim();
    graph
}

/// The minimal automaton of `words`, which may be in any order.
pub fn dag_of(words: impl IntoIterator<Item = impl AsRef<str>>) -> Dag {
    let sorted: BTreeSet<String> = words
        .into_iter()
        .map(|word| word.as_ref().to_owned())
        .collect();

    let mut construction = SortedConstruction::new(NullObserver);
    for word in &sorted {
        construction.add(word);
    }
    construction.finish()
}

/// [`dag_of`], with the counts that number the words.
pub fn counted_dag_of(words: impl IntoIterator<Item = impl AsRef<str>>) -> CountedDag {
    CountedDag::new(dag_of(words)).unwrap()
}

/// The words of up to `max_letters` letters that `automaton` accepts.
pub fn language(automaton: &impl Automaton, max_letters: usize) -> BTreeSet<String> {
    let mut words = BTreeSet::new();
    let mut pending = vec![(automaton.root(), String::new())];
    while let Some((state, prefix)) = pending.pop() {
        if prefix.chars().count() < max_letters {
            for transition in automaton.transitions(state) {
                pending.push((transition.target, format!("{prefix}{}", transition.letter)));
            }
        }
        if automaton.is_final(state) {
            words.insert(prefix);
        }
    }
    words
}

/// Every prefix of every word. The empty prefix is always among them.
pub fn prefixes(words: &BTreeSet<String>) -> BTreeSet<&str> {
    let mut prefixes = BTreeSet::from([""]);
    for word in words {
        prefixes.extend(word.char_indices().map(|(end, _)| &word[..end]));
        prefixes.insert(word);
    }
    prefixes
}

/// The endings that complete `prefix` to one of `words`.
pub fn right_language<'a>(words: &'a BTreeSet<String>, prefix: &str) -> BTreeSet<&'a str> {
    words
        .iter()
        .filter_map(|word| word.strip_prefix(prefix))
        .collect()
}

/// The distinct right languages, which by the Myhill-Nerode theorem are the states of the minimal automaton.
pub fn right_languages(words: &BTreeSet<String>) -> BTreeSet<BTreeSet<&str>> {
    prefixes(words)
        .into_iter()
        .map(|prefix| right_language(words, prefix))
        .collect()
}

/// The letters on which the state with this right `language` has transitions.
pub fn first_letters(language: &BTreeSet<&str>) -> BTreeSet<char> {
    language
        .iter()
        .filter_map(|word| word.chars().next())
        .collect()
}

/// The size of a minimal automaton.
pub struct MinimalCounts {
    pub states: usize,
    pub transitions: usize,
    pub final_states: usize,
}

/// The size of the minimal automaton of `words`, by its definition.
pub fn brute_force_counts(words: &BTreeSet<String>) -> MinimalCounts {
    let states = right_languages(words);
    let transitions = states.iter().map(|state| first_letters(state).len()).sum();
    let final_states = states.iter().filter(|state| state.contains("")).count();
    MinimalCounts {
        states: states.len(),
        transitions,
        final_states,
    }
}

/// The Hunspell dictionary that has the lines of `aff`, and the `stems` that are separated by spaces.
pub(crate) fn hunspell_dictionary(aff: &str, stems: &str) -> crate::Dictionary {
    let folder = tempfile::tempdir().unwrap();
    let lines: Vec<&str> = stems.split(' ').collect();
    let dic = format!("{}\n{}\n", lines.len(), lines.join("\n"));
    std::fs::write(folder.path().join("a.dic"), dic).unwrap();
    std::fs::write(folder.path().join("a.aff"), format!("SET UTF-8\n{aff}\n")).unwrap();
    let (dictionary, _notices) = crate::Dictionary::import(folder.path().join("a.dic")).unwrap();
    dictionary
}
