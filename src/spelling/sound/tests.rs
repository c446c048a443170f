//! Homophones and rhymes, from the bundled pronunciations and by rule.

use super::endings::ENDINGS;
use super::pronouncer::{Hearing, Pronouncer};
use crate::dictionary::{Builder, Dictionary, Entry, Likeness, Metadata, cmudict};

fn english(word: &str) -> Entry {
    Pronouncer::new(&Dictionary::bundled("en").unwrap()).full_entry(word)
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

/// The entry of the first of some English `words`, in a list of them alone.
fn first_among(words: &str) -> Entry {
    pronouncer("en", words).entry(words.split(' ').next().unwrap())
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
fn a_weak_form_makes_no_rhyme() {
    assert_eq!(first_among("good did would").rhymes, ["would"]);
}

#[test]
fn a_weak_form_is_not_found_as_a_rhyme() {
    assert_eq!(first_among("did good kid").rhymes, ["kid"]);
}

#[test]
fn a_weak_form_makes_no_homophone() {
    assert_eq!(first_among("or are oar").sounds_like, ["oar"]);
}

#[test]
fn a_casual_form_makes_no_rhyme() {
    assert_eq!(first_among("class last pass").rhymes, ["pass"]);
}

#[test]
fn a_word_with_two_readings_has_the_rhymes_of_both() {
    assert_eq!(first_among("read bed need").rhymes, ["need", "bed"]);
}

#[test]
fn a_final_y_has_no_stress_to_rhyme_on() {
    assert_eq!(first_among("see company honeybee").rhymes, ["honeybee"]);
}

#[test]
fn a_final_o_has_stress_only_apart_from_the_main_one() {
    assert_eq!(first_among("go borrow radio").rhymes, ["radio"]);
}

#[test]
fn a_word_with_a_false_stress_is_found_by_its_true_rhyme() {
    assert_eq!(first_among("sorrow borrow go").rhymes, ["borrow"]);
}

#[test]
fn a_participle_does_not_rhyme_on_its_ending() {
    assert_eq!(first_among("sing anything modeling").rhymes, ["anything"]);
}

#[test]
fn a_weak_ending_has_its_reduced_vowel() {
    assert_eq!(first_among("stature catcher fur").rhymes, ["catcher"]);
}

#[test]
fn the_two_notations_of_a_vowel_before_r_rhyme() {
    assert_eq!(first_among("here near").rhymes, ["near"]);
}

#[test]
fn the_two_reduced_vowels_rhyme() {
    assert_eq!(first_among("rabbit inhabit").rhymes, ["inhabit"]);
}

#[test]
fn an_entry_names_no_abbreviation() {
    assert_eq!(first_among("see b TV tree").rhymes, ["tree"]);
}

#[test]
fn a_list_in_capitals_has_rhymes() {
    assert_eq!(first_among("SEE TREE").rhymes, ["TREE"]);
}

#[test]
fn an_entry_names_no_offensive_word() {
    assert_eq!(first_among("hit shit sit").rhymes, ["sit"]);
}

#[test]
fn a_search_finds_offensive_words_too() {
    let found = pronouncer("en", "shit").search("hit", Likeness::Rhyme);
    assert_eq!(found.unwrap().words[0].word, "shit");
}

#[test]
fn a_weak_form_is_found_by_its_transcription() {
    let found = pronouncer("en", "to").search("/tə/", Likeness::Sound);
    assert_eq!(found.unwrap().words[0].word, "to");
}

#[test]
fn a_form_that_is_not_bundled_is_derived_from_its_stem() {
    assert_eq!(first_among("giraffing").pronunciations, ["dʒɚˈæfɪŋ"]);
}

#[test]
fn a_stem_can_take_two_endings() {
    assert_eq!(
        first_among("giraffers giraffer").pronunciations,
        ["dʒɚˈæfɚz"]
    );
}

#[test]
fn a_possessive_may_have_a_curly_apostrophe() {
    assert_eq!(first_among("Abruzzo’s").pronunciations, ["ɑˈbɹuzoʊz"]);
}

#[test]
fn a_name_is_no_form_of_a_word() {
    assert_eq!(first_among("Giraffer").pronunciations, [""; 0]);
}

#[test]
fn a_derived_form_is_found_as_a_homophone() {
    assert_eq!(first_among("knighted nighted").sounds_like, ["nighted"]);
}

#[test]
fn a_derived_form_is_found_as_a_rhyme() {
    assert_eq!(first_among("laughing giraffing").rhymes, ["giraffing"]);
}

#[test]
fn the_endings_are_said_as_cmudict_says_them() {
    for word in
        "cats dogs judges cities hoped hopped waited tried running coolly kindness".split(' ')
    {
        let mut derived = Vec::new();
        for ending in ENDINGS {
            let stems = ending.stems(word);
            let of_stem = stems
                .iter()
                .find_map(|stem| cmudict().transcriptions(stem).into_iter().next());
            derived.extend(of_stem.map(|stem| ending.said_after(&stem)));
        }
        assert!(
            cmudict().transcriptions(word).contains(&derived[0]),
            "{word}: {derived:?}"
        );
    }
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
fn a_french_c_is_soft_only_before_its_e() {
    let entry = pronouncer("fr", "camp cent quand sang sans").entry("sang");
    assert_eq!(entry.sounds_like, ["cent", "sans"]);
}

#[test]
fn two_changes_that_undo_each_others_context_make_no_homophone() {
    let entry = pronouncer("fr", "cancer censé sensé").entry("sensé");
    assert_eq!(entry.sounds_like, ["censé"]);
}

#[test]
fn a_spanish_accent_is_silent_only_in_a_word_of_one_syllable() {
    let pronouncer = pronouncer("es", "esta está tu tú");
    assert_eq!(pronouncer.entry("tu").sounds_like, ["tú"]);
    assert_eq!(pronouncer.entry("esta").sounds_like, [""; 0]);
}

#[test]
fn a_last_portuguese_z_sounds_as_a_stressed_s() {
    let entry = pronouncer("pt", "nos noz nós").entry("noz");
    assert_eq!(entry.sounds_like, ["nós"]);
}

#[test]
#[ignore = "slow: run optimized by .ci/run"]
fn the_bundled_pronunciations_are_sound() {
    cmudict().verify().unwrap();
}

#[test]
fn an_entry_has_the_commonest_of_all_the_rhymes() {
    let pronouncer = Pronouncer::new(&Dictionary::bundled("en").unwrap());
    let entry = pronouncer.entry("night");
    assert!(entry.has_more_rhymes);
    assert_eq!(entry.rhymes, pronouncer.full_entry("night").rhymes[..30]);
}
