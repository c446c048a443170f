//! The difference of two automata, against sets of words.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::{Excess, LanguageSize, Product, Side};
use crate::automaton::{Automaton, Graph};
use crate::construct::SetOperation;
use crate::testing::{cyclic_graphs, dag_of, language, word_sets};

/// Brute force tries every word of up to this many letters.
const MAX_LETTERS: usize = 5;

fn shortest_first(words: &BTreeSet<String>) -> Vec<String> {
    let mut words = Vec::from_iter(words.iter().cloned());
    words.sort_by_key(|word| word.chars().count());
    words
}

/// The automaton of all the words of `length` letters from `letters`.
fn all_words(letters: &str, length: usize) -> Graph {
    let mut graph = Graph::default();
    let mut state = graph.root();
    for _ in 0..length {
        let next = graph.add_state();
        for letter in letters.chars() {
            graph.link(state, letter, next);
        }
        state = next;
    }
    graph.set_final(state, true);
    graph
}

/// Whether `left` has infinitely many words that `right` lacks. By the pumping lemma, it has if one of them has at
/// least as many letters as there are pairs of states, and then one has fewer than twice as many.
fn has_infinite_excess(left: &Graph, right: &Graph) -> bool {
    let pair_count = left.state_count() * (right.state_count() + 1);
    let mut pairs = BTreeSet::from([(left.root(), Some(right.root()))]);
    for length in 0..2 * pair_count {
        let mut next_pairs = BTreeSet::new();
        for (own, other) in pairs {
            let is_excess = left.is_final(own) && !other.is_some_and(|state| right.is_final(state));
            if is_excess && length >= pair_count {
                return true;
            }
            for transition in left.transitions(own) {
                let other = other.and_then(|state| right.step(state, transition.letter));
                next_pairs.insert((transition.target, other));
            }
        }
        pairs = next_pairs;
    }
    false
}

proptest! {
    #[test]
    fn finite_sets_differ_as_their_words_do(left in word_sets(), right in word_sets()) {
        let product = Product::new(&dag_of(&left), &dag_of(&right)).unwrap();
        for (side, expected) in [(Side::Left, &left - &right), (Side::Right, &right - &left)] {
            let excess = Excess::new(&product, side);
            prop_assert_eq!(Vec::from_iter(excess.words()), shortest_first(&expected));
            prop_assert_eq!(excess.size(), LanguageSize::Exactly(expected.len() as u64));
        }
    }

    #[test]
    fn cyclic_automata_differ_first_in_their_short_words(left in cyclic_graphs(), right in cyclic_graphs()) {
        let product = Product::new(&left, &right).unwrap();
        let left = language(&left, MAX_LETTERS);
        let right = language(&right, MAX_LETTERS);
        for (side, expected) in [(Side::Left, &left - &right), (Side::Right, &right - &left)] {
            let excess = Excess::new(&product, side);
            let short = excess.words().take_while(|word| word.chars().count() <= MAX_LETTERS);
            prop_assert_eq!(Vec::from_iter(short), shortest_first(&expected));
        }
    }

    #[test]
    fn a_difference_is_infinite_when_it_can_be_pumped(left in cyclic_graphs(), right in cyclic_graphs()) {
        let product = Product::new(&left, &right).unwrap();
        let is_infinite = Excess::new(&product, Side::Left).size() == LanguageSize::Infinite;
        prop_assert_eq!(is_infinite, has_infinite_excess(&left, &right));
    }

    #[test]
    fn an_automaton_does_not_differ_from_itself(graph in cyclic_graphs()) {
        let product = Product::new(&graph, &graph).unwrap();
        prop_assert_eq!(Excess::new(&product, Side::Right).size(), LanguageSize::Exactly(0));
    }
}

#[test]
fn one_word_is_found_among_more_than_could_be_listed() {
    let all = all_words("ab", 60);
    let word = "ab".repeat(30);
    let others = SetOperation::Difference
        .apply(&all, &dag_of([&word]))
        .unwrap();

    let product = Product::new(&all, &others).unwrap();
    assert_eq!(
        Vec::from_iter(Excess::new(&product, Side::Left).words()),
        [word]
    );
}

#[test]
fn a_count_that_overflows_is_not_taken_for_an_exact_one() {
    let product = Product::new(&all_words("ab", 70), &Graph::default()).unwrap();
    assert_eq!(
        Excess::new(&product, Side::Left).size(),
        LanguageSize::TooManyToCount
    );
}

#[test]
fn a_very_long_word_needs_no_recursion() {
    let product = Product::new(&Graph::default(), &all_words("a", 100_000)).unwrap();
    let words = Vec::from_iter(Excess::new(&product, Side::Right).words());
    assert_eq!(words, ["a".repeat(100_000)]);
}
