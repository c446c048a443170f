//! Patterns, anagrams and subsequences, against filtering a list.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::support::{IndexedWord, filter_list, letters_of, run};
use crate::automaton::{CountedDag, Interner};
use crate::error::Result;
use crate::query::{Matcher, Pattern, Search, Subsequence, Tiles, find_folded_prefix};
use crate::testing::{counted_dag_of, words};

const GLOBS: &str = "[abç*?]{0,4}";
/// Letters that differ from those of the words in case and in accents.
const TYPED_LETTERS: &str = "[aBc]{0,4}";

/// Sets with a good part of all possible words, so that most filters match some.
fn dense_word_sets() -> impl Strategy<Value = BTreeSet<String>> {
    prop::collection::btree_set(words(), 0..200)
}

fn search(set: &BTreeSet<String>, matcher: impl Matcher) -> Vec<IndexedWord> {
    let automaton = counted_dag_of(set);
    run(&automaton, Search::new(&automaton, matcher))
}

/// Matches a glob of letters, `*` and `?` by backtracking.
fn glob_matches(glob: &[char], word: &[char]) -> bool {
    match glob {
        [] => word.is_empty(),
        ['*', rest @ ..] => (0..=word.len()).any(|skip| glob_matches(rest, &word[skip..])),
        ['?', rest @ ..] => !word.is_empty() && glob_matches(rest, &word[1..]),
        [letter, rest @ ..] => word.first() == Some(letter) && glob_matches(rest, &word[1..]),
    }
}

fn filter_by_glob(set: &BTreeSet<String>, glob: &str) -> Vec<IndexedWord> {
    let glob = letters_of(glob);
    filter_list(set, |word| glob_matches(&glob, &letters_of(word)))
}

/// Folds the few letters that these tests use, without the code under test.
fn folded_letters(text: &str) -> Vec<char> {
    letters_of(&text.to_lowercase().replace('ç', "c"))
}

fn assert_glob_agrees(set: &BTreeSet<String>, glob: &str) {
    let found = search(set, Pattern::glob(glob).unwrap());
    assert_eq!(found, filter_by_glob(set, glob), "the glob {glob:?}");
}

fn assert_regex_agrees(set: &BTreeSet<String>, glob: &str) {
    let regex = glob.replace('?', "[^x]").replace('*', "(a|b|ç)*");
    let found = search(set, Pattern::regex(&regex).unwrap());
    assert_eq!(found, filter_by_glob(set, glob), "the regex {regex:?}");
}

fn assert_ending_agrees(set: &BTreeSet<String>, letters: &str) {
    let ending = letters.replace('c', "ç");
    let found = search(set, Pattern::ending(&ending).unwrap());
    let expected = filter_list(set, |word| word.ends_with(&ending));
    assert_eq!(found, expected, "the ending {ending:?}");
}

fn assert_anagram_agrees(set: &BTreeSet<String>, letters: &str) {
    let sorted = |text: &str| {
        let mut letters = folded_letters(text);
        letters.sort_unstable();
        letters
    };
    let found = search(set, Tiles::anagram(letters));
    let expected = filter_list(set, |word| sorted(word) == sorted(letters));
    assert_eq!(found, expected, "the anagrams of {letters:?}");
}

fn assert_subsequence_agrees(set: &BTreeSet<String>, letters: &str) {
    let has_in_order = |word: &str| {
        let mut rest = folded_letters(word).into_iter();
        let mut wanted = folded_letters(letters).into_iter();
        wanted.all(|wanted| rest.any(|letter| letter == wanted))
    };
    let found = search(set, Subsequence::new(letters));
    let expected = filter_list(set, has_in_order);
    assert_eq!(found, expected, "the subsequence {letters:?}");
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(32))]

    #[test]
    fn a_glob_agrees_with_filtering_a_list(set in dense_word_sets(), glob in GLOBS) {
        assert_glob_agrees(&set, &glob);
    }

    #[test]
    fn a_regex_agrees_with_filtering_a_list(set in dense_word_sets(), glob in GLOBS) {
        assert_regex_agrees(&set, &glob);
    }

    #[test]
    fn an_ending_agrees_with_filtering_a_list(set in dense_word_sets(), letters in TYPED_LETTERS) {
        assert_ending_agrees(&set, &letters);
    }

    #[test]
    fn an_anagram_agrees_with_filtering_a_list(set in dense_word_sets(), letters in TYPED_LETTERS) {
        assert_anagram_agrees(&set, &letters);
    }

    #[test]
    fn a_subsequence_agrees_with_filtering_a_list(set in dense_word_sets(), letters in TYPED_LETTERS) {
        assert_subsequence_agrees(&set, &letters);
    }
}

proptest! {
    #[test]
    #[ignore = "slow: run optimized by .ci/run"]
    fn each_filter_agrees_with_filtering_many_lists(
        set in dense_word_sets(),
        glob in GLOBS,
        letters in TYPED_LETTERS,
    ) {
        assert_glob_agrees(&set, &glob);
        assert_regex_agrees(&set, &glob);
        assert_ending_agrees(&set, &letters);
        assert_anagram_agrees(&set, &letters);
        assert_subsequence_agrees(&set, &letters);
    }
}

/// Which of a few fixed words `pattern` matches.
fn sample_matches(pattern: Result<Pattern>) -> Vec<String> {
    let set = ["a", "a-", "ab", "abc", "b]", "cab"].map(String::from);
    let found = search(&set.into(), pattern.unwrap());
    found.into_iter().map(|(_, word)| word).collect()
}

#[test]
fn a_regex_matches_whole_words_by_any_alternative() {
    assert_eq!(sample_matches(Pattern::regex("a|ab")), ["a", "ab"]);
}

#[test]
fn a_glob_class_takes_a_first_bracket_and_a_last_hyphen_literally() {
    assert_eq!(sample_matches(Pattern::glob("[a-b][]-]")), ["a-", "b]"]);
}

#[test]
fn a_glob_class_can_be_negated() {
    assert_eq!(sample_matches(Pattern::glob("[!a]*")), ["b]", "cab"]);
}

#[test]
fn a_search_that_finds_nothing_ends_among_a_quintillion_words() {
    // These are all the words of 60 letters over a and b.
    let mut interner = Interner::default();
    let root = interner.unfold(60, |&letters_left, successors| {
        if letters_left > 0 {
            successors.push(('a', letters_left - 1));
            successors.push(('b', letters_left - 1));
        }
        Ok(letters_left == 0)
    });
    let automaton = CountedDag::new(interner.finish(vec![root.unwrap()])).unwrap();

    let mut search = Search::new(&automaton, Pattern::ending("abc").unwrap());
    assert_eq!(search.next(&automaton), None);
}

fn refusal(pattern: Result<Pattern>) -> String {
    let error = pattern.err().expect("the pattern should be refused");
    error.to_string()
}

#[test]
fn a_malformed_regex_is_refused_with_the_cause() {
    assert_eq!(refusal(Pattern::regex("a(b")), "in “a(b”: unclosed group");
}

#[test]
fn a_malformed_glob_is_refused_with_the_cause() {
    assert_eq!(refusal(Pattern::glob("a[b")), "in “a[b”: a [ is not closed");
}

/// Checks that `regex` is refused for the size of its automaton.
fn assert_too_large(regex: &str) {
    let expected = "the pattern needs more than 10 MB, which is the limit";
    assert_eq!(refusal(Pattern::regex(regex)), expected);
}

#[test]
fn a_regex_with_a_huge_nfa_is_refused() {
    assert_too_large("(a{1000}){1000}");
}

#[test]
#[ignore = "slow: run optimized by .ci/run"]
fn a_regex_with_a_huge_dfa_is_refused() {
    assert_too_large("[ab]*a[ab]{30}");
}

#[test]
fn a_prefix_is_found_without_its_accents_and_case() {
    let automaton = counted_dag_of(["Łódź", "lodówka", "ação"]);
    for (typed, expected) in [
        ("lodz", Some("Łódź")),
        ("lod", Some("lod")),
        ("ACA", Some("açã")),
        ("x", None),
    ] {
        let found = find_folded_prefix(&automaton, typed);
        assert_eq!(found.as_deref(), expected, "{typed:?}");
    }
}
