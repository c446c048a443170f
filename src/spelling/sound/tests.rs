//! Homophones and rhymes, from the bundled pronunciations and by rule.

use super::{Hearing, Pronouncer};
use crate::dictionary::{Builder, Dictionary, Entry, Likeness, Metadata, cmudict};

fn english(word: &str) -> Entry {
    Pronouncer::new(&Dictionary::bundled("en").unwrap()).entry(word)
}

/// The pronouncer of a list of `words`, which are separated by spaces.
fn pronouncer(language: &str, words: &str) -> Pronouncer {
    let mut builder = Builder::new().metadata(Metadata {
        language: Some(language.into()),
        ..Metadata::default()
    });
    for word in words.split(' ') {
        builder.add(word).unwrap();
    }
    Pronouncer::new(&builder.finish().unwrap())
}

#[test]
fn a_homophone_is_listed_once_whatever_its_case() {
    let entry = pronouncer("en", "Knight Night knight night").entry("night");
    assert_eq!(entry.sounds_like, ["knight"]);
}

#[test]
fn the_commonest_rhyme_comes_first() {
    assert_eq!(english("night").rhymes[0], "right");
}

#[test]
fn any_english_list_has_rhymes_by_sound_and_not_by_spelling() {
    let entry = pronouncer("en-GB", "bantamweight bite knight night").entry("night");
    assert_eq!(entry.rhymes, ["bite"]);
}

#[test]
fn a_name_is_found_with_its_capitals() {
    assert_eq!(pronouncer("en", "boy McCoy").entry("boy").rhymes, ["McCoy"]);
}

#[test]
fn a_possessive_is_said_as_its_stem_requires() {
    assert_eq!(english("giraffe's").pronunciations, ["dʒɚˈæfs"]);
    assert_eq!(english("walrus's").pronunciations, ["ˈwɔlɹəsɪz"]);
}

#[test]
fn another_language_gets_no_english_sounds() {
    let entry = pronouncer("de", "night knight").entry("night");
    assert_eq!(entry.pronunciations, [""; 0]);
}

#[test]
fn a_transcription_can_be_the_query() {
    let found = pronouncer("en", "bite night").search("/naɪt/", Likeness::Sound);
    assert_eq!(found.unwrap().words[0].word, "night");
}

#[test]
fn a_spelling_by_ear_is_heard_as_the_word_that_was_meant() {
    let found = pronouncer("en", "bone phone").search("phoan", Likeness::Rhyme);
    assert_eq!(found.unwrap().hearing, Hearing::Guessed("phone".into()));
}

#[test]
fn portuguese_homophones_follow_from_rules() {
    let entry = pronouncer("pt", "cessão seção sessão sezão").entry("sessão");
    assert_eq!(entry.sounds_like, ["seção", "cessão"]);
}

#[test]
fn spanish_homophones_follow_from_rules() {
    let entry = pronouncer("es", "baya valla vaya vaga").entry("vaya");
    assert_eq!(entry.sounds_like, ["baya", "valla"]);
}

#[test]
fn italian_homophones_follow_from_rules() {
    let entry = pronouncer("it", "anno ano hanno").entry("anno");
    assert_eq!(entry.sounds_like, ["hanno"]);
}

#[test]
fn a_silent_french_letter_is_not_one_that_is_heard() {
    let entry = pronouncer("fr", "verre vers vert verte").entry("vert");
    assert_eq!(entry.sounds_like, ["verre", "vers"]);
}

#[test]
#[ignore = "slow: run optimized by .ci/run"]
fn the_bundled_pronunciations_are_sound() {
    cmudict().verify().unwrap();
}
