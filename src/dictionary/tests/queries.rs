//! The queries of the public API, against a `BTreeSet` and on the bundled dictionaries.

use std::collections::BTreeSet;

use proptest::prelude::*;

use crate::dictionary::dictionary::FITS_IN_CACHE;
use crate::dictionary::{BUNDLED, Dictionary};
use crate::testing::{word_sets, words};

fn without_index(found: Option<(u64, String)>) -> Option<String> {
    found.map(|(_, word)| word)
}

fn bundled(name: &str) -> Dictionary {
    Dictionary::bundled(name).unwrap()
}

proptest! {
    #[test]
    fn the_neighbours_of_a_probe_are_those_in_a_btree(set in word_sets(), probe in words()) {
        let dictionary = Dictionary::from_words(&set).unwrap();
        let before = set.iter().rfind(|word| **word < probe).cloned();
        let after = set.iter().find(|word| **word > probe).cloned();
        prop_assert_eq!(without_index(dictionary.before(&probe)), before);
        prop_assert_eq!(without_index(dictionary.after(&probe)), after);
    }

    #[test]
    fn skipping_lands_on_the_same_word_as_in_a_btree(set in word_sets(), skip in 0..8_usize) {
        let dictionary = Dictionary::from_words(&set).unwrap();
        let found = without_index(dictionary.words().nth(skip));
        prop_assert_eq!(found.as_ref(), set.iter().nth(skip));
    }

    #[test]
    fn a_range_can_be_read_from_both_ends_in_any_order(
        set in word_sets(),
        first in words(),
        last in words(),
        turns_from_back in any::<[bool; 32]>(),
    ) {
        let dictionary = Dictionary::from_words(&set).unwrap();
        let mut ours = dictionary.range(&*first..=&*last);
        let mut expected = set.iter().filter(|word| (&first..=&last).contains(word)).cloned();
        for is_from_back in turns_from_back {
            if is_from_back {
                prop_assert_eq!(without_index(ours.next_back()), expected.next_back());
            } else {
                prop_assert_eq!(without_index(ours.next()), expected.next());
            }
        }
    }
}

#[test]
fn each_index_leads_to_its_word() {
    let english = bundled("en");
    for (index, word) in english.words() {
        assert_eq!(english.word(index), Some(word));
    }
    assert_eq!(english.word(english.len()), None);
}

#[test]
fn decomposed_accents_match_in_the_list_and_in_the_query() {
    let dictionary = Dictionary::from_words(["cafe", "cafe\u{301}", "caff", "ç"]).unwrap();
    let queries = ["café", "cafe\u{301}", "c\u{327}", "caff"];
    assert_eq!(dictionary.indexes(&queries), [2, 2, 3, 1].map(Some));
    assert!(dictionary.contains("c\u{327}"));
}

#[test]
fn the_interleaved_walks_of_a_large_file_give_the_same_indexes() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut letter = || ['a', 'c', 'g', 'é'][random.usize(..4)];
    let mut word = || (0..60).map(|_| letter()).collect::<String>();
    let words: BTreeSet<String> = (0..30).map(|_| word()).collect();

    // Padding in the metadata makes the file large much sooner than more words would.
    let mut data = Dictionary::from_words(&words).unwrap().to_data().unwrap();
    data.metadata.name = Some("x".repeat(FITS_IN_CACHE));
    let dictionary = data.store(Default::default()).unwrap();

    let mut queries = Vec::new();
    let mut expected = Vec::new();
    for (index, word) in (0..).zip(&words) {
        let decomposed = word.replace('é', "e\u{301}");
        let longer = format!("{word}a");
        let shorter = word.chars().skip(1).collect();
        queries.extend([word.clone(), decomposed, longer, shorter]);
        expected.extend([Some(index), Some(index), None, None]);
    }
    let queries: Vec<&str> = queries.iter().map(String::as_str).collect();
    assert_eq!(dictionary.indexes(&queries), expected);
}

#[test]
fn the_bundled_dictionaries_are_sound_and_credited() {
    for name in BUNDLED.map(|bundled| bundled.name) {
        let dictionary = bundled(name);
        dictionary.verify().unwrap();
        assert_ne!(dictionary.metadata().licence, None, "{name}");
        assert_ne!(dictionary.metadata().source, None, "{name}");
    }
}

#[test]
fn the_bundled_dictionaries_keep_their_sizes() {
    assert_eq!(bundled("en").len(), 104_334);
    assert_eq!(bundled("pt").len(), 250_897);
}

#[test]
fn a_common_bundled_word_outweighs_a_rare_one() {
    assert!(bundled("en").weight("the") > bundled("en").weight("automaton"));
    assert!(bundled("pt").weight("não") > bundled("pt").weight("sabiá"));
}

#[test]
fn portuguese_has_every_form_in_the_lesson_on_comparar() {
    let lesson = include_str!("../../../assets/lessons/comparar.toml");
    let lesson: toml::Table = lesson.parse().unwrap();
    let forms = lesson["add"].as_array().unwrap();
    assert_eq!(forms.len(), 51);

    let portuguese = bundled("pt");
    for form in forms {
        assert!(portuguese.contains(form.as_str().unwrap()), "{form}");
    }
}
