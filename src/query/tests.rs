use std::collections::BTreeSet;

use proptest::prelude::*;

use super::matchers::MAX_DISTANCE;
use super::*;
use crate::automaton::{CountedDag, Interner};
use crate::testing::{counted_of, word_sets, words};

fn found(automaton: &CountedDag, mut search: Search<impl Matcher>) -> Vec<(u64, String)> {
    std::iter::from_fn(|| {
        search
            .next(automaton)
            .map(|(index, word)| (index, word.to_owned()))
    })
    .collect()
}

fn matches(set: &BTreeSet<String>, matcher: impl Matcher) -> Vec<(u64, String)> {
    let automaton = counted_of(set);
    found(&automaton, Search::new(&automaton, matcher))
}

fn filtered(set: &BTreeSet<String>, keep: impl Fn(&str) -> bool) -> Vec<(u64, String)> {
    (0..)
        .zip(set.iter().cloned())
        .filter(|(_, word)| keep(word))
        .collect()
}

/// The textbook table, with swaps of neighbours.
fn distance(a: &str, b: &str) -> usize {
    let (a, b): (Vec<char>, Vec<char>) = (a.chars().collect(), b.chars().collect());
    let mut table: Vec<Vec<usize>> = (0..=a.len()).map(|i| (i..=i + b.len()).collect()).collect();
    for i in 1..=a.len() {
        for j in 1..=b.len() {
            let replace = table[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            table[i][j] = replace.min(table[i - 1][j] + 1).min(table[i][j - 1] + 1);
            if i > 1 && j > 1 && (a[i - 1], a[i - 2]) == (b[j - 2], b[j - 1]) {
                table[i][j] = table[i][j].min(table[i - 2][j - 2] + 1);
            }
        }
    }
    table[a.len()][b.len()]
}

fn glob_matches(glob: &[char], word: &[char]) -> bool {
    match glob.split_first() {
        None => word.is_empty(),
        Some(('*', rest)) => (0..=word.len()).any(|skip| glob_matches(rest, &word[skip..])),
        Some((first, rest)) => {
            word.first()
                .is_some_and(|letter| [letter, &'?'].contains(&first))
                && glob_matches(rest, &word[1..])
        }
    }
}

proptest! {
    #[test]
    fn numbers_are_places_in_the_sorted_list(set in word_sets(), probes in prop::collection::vec(words(), 0..40)) {
        let automaton = counted_of(&set);

        for (index, word) in (0..).zip(&set) {
            prop_assert_eq!(word_at(&automaton, index), Some(word.clone()));
        }
        prop_assert_eq!(word_at(&automaton, set.len() as u64), None);
        let mut indexes = Vec::new();
        indexes_of(&automaton, &probes.iter().map(String::as_str).collect::<Vec<_>>(), &mut indexes);
        for (probe, index) in probes.iter().zip(indexes) {
            let before = set.iter().filter(|&word| word < probe).count() as u64;
            let under = set.iter().filter(|word| word.starts_with(probe)).count() as u64;
            prop_assert_eq!(index_of(&automaton, probe), set.contains(probe).then_some(before));
            prop_assert_eq!(index, set.contains(probe).then_some(before));
            prop_assert_eq!(prefix_range(&automaton, probe), before..before + under);
        }
    }

    #[test]
    fn any_range_is_listed_in_both_directions(set in word_sets(), start in 0..30_u64, end in 0..30_u64) {
        let automaton = counted_of(&set);
        let list = |direction| found(&automaton, Search::within(&automaton, Everything, start..end, direction));
        let mut expected = filtered(&set, |_| true);
        expected.retain(|(index, _)| (start..end).contains(index));
        prop_assert_eq!(&list(Direction::Forward), &expected);
        expected.reverse();
        prop_assert_eq!(list(Direction::Backward), expected);
    }

    #[test]
    fn near_words_are_those_of_the_textbook_table(
        set in prop::collection::btree_set("[abç]{0,9}", 0..200), query in "[abçd]{0,9}", limit in 0..=MAX_DISTANCE,
    ) {
        let automaton = counted_of(&set);
        let mut search = Search::new(&automaton, Levenshtein::new(&query, limit).unwrap());
        for (index, word) in filtered(&set, |word| distance(word, &query) <= limit) {
            prop_assert_eq!(search.next(&automaton), Some((index, word.as_str())));
            prop_assert_eq!(search.matcher.distance(word.chars().count()), Some(distance(&word, &query)));
        }
        prop_assert_eq!(search.next(&automaton), None);
    }

    #[test]
    fn each_filter_agrees_with_filtering_a_list(
        set in prop::collection::btree_set(words(), 0..200), glob in "[abç*?]{0,4}", letters in "[aBc]{0,4}",
    ) {
        let chars = |text: &str| text.chars().collect::<Vec<_>>();
        let plain = |text: &str| chars(&text.to_lowercase().replace('ç', "c"));
        let sorted = |text: &str| { let mut letters = plain(text); letters.sort(); letters };
        let by_glob = filtered(&set, |word| glob_matches(&chars(&glob), &chars(word)));
        prop_assert_eq!(&matches(&set, Pattern::glob(&glob).unwrap()), &by_glob);
        let regex = glob.replace('?', "[^x]").replace('*', "(a|b|ç)*");
        prop_assert_eq!(matches(&set, Pattern::regex(&regex).unwrap()), by_glob);
        let ending = letters.replace('c', "ç");
        let by_ending = filtered(&set, |word| word.ends_with(&ending));
        prop_assert_eq!(matches(&set, Pattern::ending(&ending).unwrap()), by_ending);
        prop_assert_eq!(matches(&set, Anagram::new(&letters)), filtered(&set, |word| sorted(word) == sorted(&letters)));
        let has_in_order = |word: &str| {
            let mut rest = plain(word).into_iter();
            plain(&letters).into_iter().all(|wanted| rest.any(|letter| letter == wanted))
        };
        prop_assert_eq!(matches(&set, Subsequence::new(&letters)), filtered(&set, has_in_order));
    }
}

#[test]
fn a_pattern_matches_the_whole_word() {
    let set = ["a", "a-", "ab", "abc", "b]", "cab"]
        .map(String::from)
        .into();
    let spelled = |pattern: Pattern| {
        matches(&set, pattern)
            .into_iter()
            .map(|(_, word)| word)
            .collect::<Vec<_>>()
    };
    assert_eq!(spelled(Pattern::regex("a|ab").unwrap()), ["a", "ab"]);
    assert_eq!(spelled(Pattern::glob("[a-b][]-]").unwrap()), ["a-", "b]"]);
    assert_eq!(spelled(Pattern::glob("[!a]*").unwrap()), ["b]", "cab"]);
}

#[test]
fn a_search_that_finds_nothing_ends_among_a_quintillion_words() {
    let mut interner = Interner::default();
    let root = interner.unfold(60, |&left, next| {
        next.extend(
            ['a', 'b']
                .into_iter()
                .filter(|_| left > 0)
                .map(|letter| (letter, left - 1)),
        );
        Ok(left == 0)
    });
    let automaton = CountedDag::new(interner.finish(vec![root.unwrap()])).unwrap();
    assert_eq!(
        Search::new(&automaton, Pattern::ending("abc").unwrap()).next(&automaton),
        None
    );
}

#[test]
fn bad_and_huge_patterns_are_refused_with_the_cause() {
    let cause = |result: crate::Result<Pattern>| result.err().unwrap().to_string();
    assert!(cause(Pattern::regex("a(b")).contains("unclosed group"));
    assert!(cause(Pattern::glob("a[b")).contains("not closed"));
    assert!(cause(Pattern::regex("[ab]*a[ab]{30}")).contains("10 MB"));
}

#[test]
fn a_prefix_is_found_without_its_accents_and_case() {
    let automaton = counted_of(["Łódź", "lodówka", "ação"]);
    let found = ["lodz", "lod", "ACA", "x"].map(|typed| forgiving_prefix(&automaton, typed));
    assert_eq!(
        found,
        [
            Some("Łódź".into()),
            Some("lod".into()),
            Some("açã".into()),
            None
        ]
    );
}
