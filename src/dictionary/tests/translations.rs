//! Translations, direct and through a pivot language.

use crate::construct::Change;
use crate::dictionary::{Dictionary, Editor, LinksBuilder, VocabularyKind, merge};
use crate::storage::Layout;

/// A dictionary between two languages, with a pair of words in each row.
fn bilingual(languages: [&str; 2], rows: &[[impl AsRef<str>; 2]]) -> Dictionary {
    let mut builder = LinksBuilder::default();
    for row in rows {
        let mut terms = Vec::new();
        for (language, word) in languages.iter().zip(row) {
            let term = builder.term(VocabularyKind::Language, language, word.as_ref());
            terms.push(term.unwrap());
        }
        builder.link_all(&terms);
    }
    builder.into_data().store(Layout::Fast).unwrap()
}

fn merged(sources: &[&Dictionary]) -> Dictionary {
    merge(sources).unwrap().store(Layout::Compact).unwrap()
}

/// English with Portuguese and with French.
fn three_languages() -> Dictionary {
    let portuguese = bilingual(["en", "pt"], &[["cat", "gato"], ["dog", "cão"]]);
    let french = bilingual(["en", "fr"], &[["cat", "chat"]]);
    merged(&[&portuguese, &french])
}

/// A line for each language into which `word` translates.
fn translations(dictionary: &Dictionary, word: &str) -> Vec<String> {
    let mut lines = Vec::new();
    for translation in dictionary.entry(word).translations {
        lines.push(format!(
            "{}: {}",
            translation.route(),
            translation.words.join(" ")
        ));
    }
    lines
}

#[test]
fn merged_pairs_translate_into_each_language() {
    let expected = ["en → pt: gato", "en → fr: chat"];
    assert_eq!(translations(&three_languages(), "cat"), expected);
}

#[test]
fn merged_pairs_translate_through_their_common_language() {
    let expected = ["pt → en: cat", "pt → en → fr: chat"];
    assert_eq!(translations(&three_languages(), "gato"), expected);
}

#[test]
fn translations_follow_their_words_through_edits() {
    let mut editor = Editor::new(&three_languages()).unwrap();
    editor.apply("chat", Change::Remove).unwrap();
    editor.apply("a", Change::Add).unwrap();

    let edited = editor.snapshot().materialize().unwrap();
    assert_eq!(translations(&edited, "cat"), ["en → pt: gato"]);
    assert_eq!(translations(&edited, "cão"), ["pt → en: dog"]);
}

#[test]
fn every_translation_is_given_however_many_there_are() {
    const COUNT: usize = 1500;
    let numbered = |stem: &str, number| format!("{stem}{number}");
    let to_english: Vec<_> = (0..COUNT)
        .map(|n| ["coisa".into(), numbered("thing", n)])
        .collect();
    let to_french: Vec<_> = (0..COUNT)
        .map(|n| [numbered("thing", n), numbered("chose", n)])
        .collect();
    let all = merged(&[
        &bilingual(["pt", "en"], &to_english),
        &bilingual(["en", "fr"], &to_french),
    ]);

    let found = all.entry("coisa").translations;
    let counts: Vec<_> = found
        .iter()
        .map(|into| (&*into.to, into.words.len()))
        .collect();
    assert_eq!(counts, [("en", COUNT), ("fr", COUNT)]);
}

#[test]
fn changing_the_layout_there_and_back_gives_the_same_bytes() {
    let fast = bilingual(["en", "pt"], &[["cat", "gato"]]);
    let compact = fast.with_layout(Layout::Compact).unwrap();
    let back = compact.with_layout(Layout::Fast).unwrap();
    assert_eq!(back.as_bytes(), fast.as_bytes());
}
