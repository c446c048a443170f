//! Tests of consulting several dictionaries.

use super::{Article, Reference, References};
use crate::dictionary::Dictionary;

fn list(name: &str, words: &[&str]) -> Reference {
    Reference::new(name, Dictionary::from_words(words).unwrap())
}

/// Each consulted entry as `source: word`.
fn sources(article: &Article) -> Vec<String> {
    let parts = article.consulted.iter();
    parts
        .map(|part| format!("{}: {}", part.source, part.entry.word))
        .collect()
}

#[test]
fn a_word_of_a_consulted_dictionary_is_accepted_and_has_no_number() {
    let references = References::new(list("main", &["uno"]), vec![list("more", &["due"])]);
    let article = references.look_up("due");
    assert!(references.accepts("due"));
    assert_eq!(sources(&article), ["more: due"]);
    assert_eq!(article.consulted[0].entry.number, None);
}

#[test]
fn case_is_forgiven_before_accents() {
    let references = References::new(list("main", &["esta", "está"]), Vec::new());
    assert_eq!(sources(&references.look_up("Esta")), ["main: esta"]);
}

#[test]
fn every_spelling_with_accents_is_found() {
    let references = References::new(list("main", &["élevé", "élève", "élèves"]), Vec::new());
    let article = references.look_up("eleve");
    assert_eq!(sources(&article), ["main: élevé", "main: élève"]);
    assert_eq!(article.main.number, None);
}

#[test]
fn nothing_is_forgiven_in_a_dictionary_that_has_the_exact_word() {
    let main = list("main", &["Haus", "haus"]);
    let references = References::new(main, vec![list("more", &["haus"])]);
    assert_eq!(sources(&references.look_up("Haus")), ["more: haus"]);
}
