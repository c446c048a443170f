//! Every construction that the table offers to `build`, against the papers' figures and brute-force answers.

use std::collections::BTreeSet;

use proptest::prelude::*;

use crate::automaton::{Dag, Graph};
use crate::construct::{self, NullObserver, StateBound};
use crate::lesson::{Constructor, METHODS, Method};
use crate::testing::{dag_of, first_letters, language, right_languages, words};

/// A bound so low that even a few words take several batches.
const SMALL_BOUND: StateBound = StateBound::Growing(12);

/// The verbs of Lucchesi and Kowaltowski's example.
const VERBS: &str = "rework replay overwork overplay";

/// The figures by which the papers describe an automaton.
#[derive(Clone, Copy, Debug, PartialEq)]
struct AutomatonCounts {
    states: usize,
    transitions: usize,
    finals: usize,
}

fn counts(states: usize, transitions: usize, finals: usize) -> AutomatonCounts {
    AutomatonCounts {
        states,
        transitions,
        finals,
    }
}

fn counts_of(dag: &Dag) -> AutomatonCounts {
    counts(
        dag.state_count(),
        dag.all_transitions().len(),
        dag.final_count(),
    )
}

/// The counts of the minimal automaton by its definition: one state for each right language.
fn counts_by_definition(words: &BTreeSet<String>) -> AutomatonCounts {
    let states = right_languages(words);
    AutomatonCounts {
        states: states.len(),
        transitions: states.iter().map(|state| first_letters(state).len()).sum(),
        finals: states.iter().filter(|state| state.contains("")).count(),
    }
}

/// The automaton that `method` builds from `words`, if it can build one.
fn build(method: &Method, words: &[String]) -> Option<Dag> {
    let mut construction = match method.build?.constructor {
        Constructor::BuiltIn => return Some(dag_of(words)),
        Constructor::Plain(start) => start(),
        Constructor::Bounded(start) => start(SMALL_BOUND),
    };
    for word in words {
        construction.add(word).unwrap();
    }
    Some(construction.finish().unwrap())
}

#[track_caller]
fn assert_figures(words: &[String], trie_states: usize, expected: AutomatonCounts) {
    let mut trie = Graph::default();
    for word in words {
        construct::insert(&mut trie, word, &mut NullObserver);
    }
    assert_eq!(trie.state_count(), trie_states, "the states of the trie");

    for method in METHODS {
        if let Some(dag) = build(method, words) {
            assert_eq!(counts_of(&dag), expected, "built by {method:?}");
        }
    }
}

fn split(words: &str) -> Vec<String> {
    words.split(' ').map(String::from).collect()
}

/// The four regular forms of each of `verbs`, but for those that are `left_out`.
fn forms(verbs: &str, left_out: &[&str]) -> Vec<String> {
    let forms_of = |verb| ["", "s", "ed", "ing"].map(|ending| format!("{verb}{ending}"));
    let all = verbs.split(' ').flat_map(forms_of);
    all.filter(|form| !left_out.contains(&form.as_str()))
        .collect()
}

/// All words of up to `longest` letters from a to z, and the empty one.
fn all_words(longest: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut next = 0;
    while words[next].len() < longest {
        let prefix = words[next].clone();
        words.extend(('a'..='z').map(|letter| format!("{prefix}{letter}")));
        next += 1;
    }
    words
}

#[test]
fn lucchesi_and_kowaltowskis_examples_have_their_published_sizes() {
    assert_figures(&forms(VERBS, &[]), 47, counts(17, 20, 2));
    assert_figures(&forms(&format!("{VERBS} work"), &[]), 57, counts(17, 21, 2));
    assert_figures(&forms(VERBS, &["overplayed"]), 45, counts(22, 27, 3));
    assert_figures(
        &forms(VERBS, &["overplayed", "replayed"]),
        43,
        counts(18, 22, 3),
    );
}

#[test]
fn the_small_examples_have_their_published_sizes() {
    assert_figures(&split("abd bad"), 7, counts(5, 5, 1));
    assert_figures(&split("abd bad bae"), 8, counts(6, 7, 1));
    assert_figures(&split("abd bad bae abe"), 9, counts(5, 6, 1));
    assert_figures(&split("pay play say stay"), 13, counts(6, 8, 1));
}

#[test]
fn all_words_of_up_to_three_letters_take_four_states() {
    assert_figures(&all_words(3), 18_279, counts(4, 78, 4));
}

#[test]
#[ignore = "slow: run optimized by .ci/run"]
fn all_words_of_up_to_four_letters_take_five_states() {
    assert_figures(&all_words(4), 475_255, counts(5, 104, 5));
}

fn word_lists() -> impl Strategy<Value = Vec<String>> {
    prop::collection::vec(words(), 0..60)
}

proptest! {
    #[test]
    fn the_sorted_construction_accepts_just_its_words(words in word_lists()) {
        prop_assert_eq!(language(&dag_of(&words), usize::MAX), BTreeSet::from_iter(words));
    }

    #[test]
    fn the_sorted_construction_has_one_state_for_each_right_language(words in word_lists()) {
        let built = counts_of(&dag_of(&words));
        prop_assert_eq!(built, counts_by_definition(&BTreeSet::from_iter(words)));
    }

    #[test]
    fn every_construction_gives_the_automaton_of_the_sorted_one(words in word_lists()) {
        let expected = dag_of(&words);
        for method in METHODS {
            if let Some(dag) = build(method, &words) {
                prop_assert_eq!(&dag, &expected, "built by {:?}", method);
            }
        }
    }
}
