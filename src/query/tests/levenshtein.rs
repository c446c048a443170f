//! The bit-parallel matcher, against the textbook table of edit distances.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::support::{filter_list, letters_of};
use crate::error::ErrorKind;
use crate::query::matchers::MAX_DISTANCE;
use crate::query::{Levenshtein, Search};
use crate::testing::counted_dag_of;

/// Queries as long as the words, some with a letter that no word has.
const QUERIES: &str = "[abçd]{0,9}";

fn long_word_sets() -> impl Strategy<Value = BTreeSet<String>> {
    prop::collection::btree_set("[abç]{0,9}", 0..200)
}

/// The optimal string alignment distance, by dynamic programming.
fn textbook_distance(left: &str, right: &str) -> usize {
    let left = letters_of(left);
    let right = letters_of(right);
    // Only the first row and the first column of these values are used.
    let mut table: Vec<Vec<usize>> = (0..=left.len())
        .map(|i| (i..=i + right.len()).collect())
        .collect();

    for i in 1..=left.len() {
        for j in 1..=right.len() {
            let replaced = table[i - 1][j - 1] + usize::from(left[i - 1] != right[j - 1]);
            let deleted = table[i - 1][j] + 1;
            let inserted = table[i][j - 1] + 1;
            table[i][j] = replaced.min(deleted).min(inserted);

            if i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1] {
                let swapped = table[i - 2][j - 2] + 1;
                table[i][j] = table[i][j].min(swapped);
            }
        }
    }
    table[left.len()][right.len()]
}

fn assert_finds_the_near_words(set: &BTreeSet<String>, query: &str, limit: usize) {
    let automaton = counted_dag_of(set);
    let mut search = Search::new(&automaton, Levenshtein::new(query, limit).unwrap());

    for (index, word) in filter_list(set, |word| textbook_distance(word, query) <= limit) {
        assert_eq!(search.next(&automaton), Some((index, word.as_str())));
        let distance = search.matcher.distance(word.chars().count());
        assert_eq!(distance, Some(textbook_distance(&word, query)), "{word:?}");
    }
    assert_eq!(search.next(&automaton), None, "a word that is too far");
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(96))]

    #[test]
    fn near_words_are_those_of_the_textbook_table(
        set in long_word_sets(),
        query in QUERIES,
        limit in 0..=MAX_DISTANCE,
    ) {
        assert_finds_the_near_words(&set, &query, limit);
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(1024))]

    #[test]
    #[ignore = "slow: run optimized by .ci/run"]
    fn near_words_are_those_of_the_textbook_table_in_many_sets(
        set in long_word_sets(),
        query in QUERIES,
        limit in 0..=MAX_DISTANCE,
    ) {
        assert_finds_the_near_words(&set, &query, limit);
    }
}

#[test]
fn a_distance_over_the_limit_is_refused() {
    let error = Levenshtein::new("word", MAX_DISTANCE + 1).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit);
}
