//! Tiles, letters and lengths, alone and combined, against filtering a list.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::support::{filter_list, letters_of, run};
use crate::automaton::{CountedDag, Interner};
use crate::query::{
    Intersection, Length, Levenshtein, Matcher, Pattern, Search, Tiles, WithLetters, WithoutLetters,
};
use crate::testing::counted_dag_of;

/// A filter, which can be both searched for and tried on one word.
#[derive(Clone, Debug)]
enum Condition {
    Anagram(String),
    Rack(String),
    With(String),
    Without(String),
    Length { min: usize, max: Option<usize> },
    Ending(String),
    Exactly(String),
}

/// Folds the few letters that these tests use, without the code under test. Spaces are dropped.
fn folded(text: &str) -> Vec<char> {
    letters_of(&text.to_lowercase().replace('ç', "c").replace(' ', ""))
}

fn count(letters: &[char], wanted: char) -> usize {
    letters.iter().filter(|&&letter| letter == wanted).count()
}

/// Whether the blanks among `tiles` make up for all the letters of `word` that have no tile.
fn can_lay(word: &str, tiles: &str) -> bool {
    let word = folded(word);
    let tiles = folded(tiles);
    let lacking = |letter| count(&word, letter).saturating_sub(count(&tiles, letter));
    lacking('\'') == 0 && "abc".chars().map(lacking).sum::<usize>() <= count(&tiles, '?')
}

impl Condition {
    fn holds(&self, word: &str) -> bool {
        let plain = folded(word);
        match self {
            Self::Anagram(tiles) => can_lay(word, tiles) && plain.len() == folded(tiles).len(),
            Self::Rack(tiles) => can_lay(word, tiles),
            Self::With(letters) => {
                let has_enough = |letter| count(&plain, letter) >= count(&folded(letters), letter);
                "abc".chars().all(has_enough)
                    && word.matches('ç').count() >= letters.matches('ç').count()
            }
            Self::Without(letters) => letters.to_lowercase().chars().all(|letter| match letter {
                'ç' => !word.contains('ç'),
                _ => !plain.contains(&letter),
            }),
            Self::Length { min, max } => {
                (*min..=max.unwrap_or(usize::MAX)).contains(&word.chars().count())
            }
            Self::Ending(ending) => word.ends_with(ending),
            Self::Exactly(wanted) => word == wanted,
        }
    }

    fn add_to(&self, all: &mut Intersection) {
        match self {
            Self::Anagram(tiles) => all.add(Tiles::anagram(tiles)),
            Self::Rack(tiles) => all.add(Tiles::rack(tiles)),
            Self::With(letters) => all.add(WithLetters::new(letters)),
            Self::Without(letters) => all.add(WithoutLetters::new(letters)),
            Self::Length { min, max } => {
                let max = max.map(|max| max.to_string()).unwrap_or_default();
                all.add(Length::parse(&format!("{min}-{max}")).unwrap());
            }
            Self::Ending(ending) => all.add(Pattern::ending(ending).unwrap()),
            Self::Exactly(word) => all.add(Levenshtein::new(word, 0).unwrap()),
        }
    }
}

fn conditions() -> impl Strategy<Value = Condition> {
    let length = |(min, more): (usize, Option<usize>)| Condition::Length {
        min,
        max: more.map(|more| min + more),
    };
    prop_oneof![
        3 => "[aBcç? ]{0,5}".prop_map(Condition::Anagram),
        3 => "[aBcç?' ]{0,7}".prop_map(Condition::Rack),
        3 => "[aBcç ]{0,3}".prop_map(Condition::With),
        3 => "[aBcç ]{0,2}".prop_map(Condition::Without),
        3 => (0..5_usize, prop::option::of(0..3_usize)).prop_map(length),
        2 => "[aç]{1,2}".prop_map(Condition::Ending),
        1 => "[aç]{1,2}".prop_map(Condition::Exactly),
    ]
}

/// Each of some stems with each of some endings, so that many prefixes share a state and dead ends are remembered.
fn word_sets() -> impl Strategy<Value = BTreeSet<String>> {
    let parts = || prop::collection::vec("[aAbcç]{0,3}|[ab][ ']", 0..20);
    (parts(), parts()).prop_map(|(stems, endings)| {
        let with_endings = |stem| endings.iter().map(move |ending| format!("{stem}{ending}"));
        stems.iter().flat_map(with_endings).collect()
    })
}

fn intersection_of(conditions: &[Condition]) -> Intersection {
    let mut all = Intersection::default();
    for condition in conditions {
        condition.add_to(&mut all);
    }
    all
}

fn assert_search_agrees(set: &BTreeSet<String>, conditions: &[Condition]) {
    let automaton = counted_dag_of(set);
    let found = run(
        &automaton,
        Search::new(&automaton, intersection_of(conditions)),
    );
    let expected = filter_list(set, |word| conditions.iter().all(|each| each.holds(word)));
    assert_eq!(found, expected);
}

proptest! {
    #[test]
    fn each_filter_agrees_with_filtering_a_list(set in word_sets(), condition in conditions()) {
        assert_search_agrees(&set, &[condition]);
    }

    #[test]
    fn combined_filters_agree_with_filtering_a_list(
        set in word_sets(),
        conditions in prop::collection::vec(conditions(), 2..5),
    ) {
        assert_search_agrees(&set, &conditions);
    }

    #[test]
    fn words_can_be_tried_one_at_a_time(
        words in prop::collection::vec("[aAbcç ]{0,4}", 0..20),
        conditions in prop::collection::vec(conditions(), 0..3),
    ) {
        let mut all = intersection_of(&conditions);
        for word in &words {
            assert_eq!(all.is_match(word), conditions.iter().all(|each| each.holds(word)), "{word:?}");
        }
    }
}

#[test]
fn combined_filters_that_find_nothing_end_among_a_quintillion_words() {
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

    let mut all = Intersection::default();
    all.add(Tiles::rack(&"ab?".repeat(20)));
    all.add(WithLetters::new("abc"));
    all.add(WithoutLetters::new("d"));
    all.add(Length::parse("50-70").unwrap());
    assert_eq!(Search::new(&automaton, all).next(&automaton), None);
}

#[test]
fn a_prefix_is_dropped_once_the_missing_letters_cannot_fit() {
    let mut all = Intersection::default();
    all.add(WithLetters::new("xyz"));
    all.add(Length::parse("3").unwrap());
    assert!(!all.push(0, 'a'));
}

#[test]
fn tiles_with_too_many_choices_to_number_still_match() {
    let tiles: String = ('一'..).take(100).collect();
    let mut all = Intersection::default();
    all.add(Tiles::anagram(&tiles));
    assert!(all.is_match(&tiles.chars().rev().collect::<String>()));
}

#[test]
fn a_malformed_length_is_refused() {
    for text in ["", "-", "five", "7-5", "1-2-3", "99999999999999999999999"] {
        assert!(Length::parse(text).is_err(), "{text:?}");
    }
}
