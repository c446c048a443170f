//! Definitions against a map, in both codings, and through edits and merges.

use std::collections::BTreeMap;

use proptest::prelude::*;

use crate::construct::Change;
use crate::dictionary::{
    Builder, Definition, DefinitionsBuilder, Dictionary, Editor, Related, Relation, TextCoding,
    merge, update_checksum,
};
use crate::storage::Layout;

const CODINGS: [TextCoding; 2] = [TextCoding::Deflate, TextCoding::WordNumbers];

fn saying(text: &str) -> Definition {
    Definition {
        text: text.into(),
        ..Definition::default()
    }
}

fn build(entries: &[(String, Definition)], coding: TextCoding) -> Dictionary {
    let mut builder = DefinitionsBuilder::with_coding(Builder::new(), coding);
    for (key, definition) in entries {
        builder
            .add(&[key], std::slice::from_ref(definition))
            .unwrap();
    }
    builder.into_data().unwrap().store(Layout::Fast).unwrap()
}

fn defining(entries: &[[&str; 2]], coding: TextCoding) -> Dictionary {
    let entries = entries
        .iter()
        .map(|[key, text]| (key.to_string(), saying(text)));
    build(&entries.collect::<Vec<_>>(), coding)
}

fn few(coding: TextCoding) -> Dictionary {
    defining(
        &[["cat", "no dog"], ["dog", "no cat"], ["cat", "a whip"]],
        coding,
    )
}

fn texts(dictionary: &Dictionary, word: &str) -> Vec<String> {
    let definitions = dictionary.entry(word).definitions.into_iter();
    definitions.map(|definition| definition.text).collect()
}

fn assert_agrees_with_map(entries: &[(String, Definition)], coding: TextCoding) {
    let mut expected: BTreeMap<&str, Vec<Definition>> = BTreeMap::new();
    for (key, definition) in entries {
        expected.entry(key).or_default().push(definition.clone());
    }
    let dictionary = build(entries, coding).with_layout(Layout::Compact).unwrap();
    dictionary.verify().unwrap();
    for (key, definitions) in expected {
        assert_eq!(dictionary.definitions(key), definitions, "{key}");
    }
}

prop_compose! {
    fn any_definition()(
        headword in "[ab ]{1,3}",
        part_of_speech in "[ab ]{0,2}",
        text in "[abé1 ,\n]{0,12}",
        examples in prop::collection::vec("[ab ,\n]{0,4}", 0..3),
        related in prop::collection::vec((prop::sample::select(&Relation::ALL[..]), "[ab ,]{0,3}"), 0..3),
    ) -> Definition {
        let related = related.into_iter().map(|(relation, word)| Related::new(relation, word)).collect();
        Definition { headword, part_of_speech, text, examples, related }
    }
}

proptest! {
    #[test]
    fn each_key_finds_its_definitions_in_order(
        entries in prop::collection::vec(("[ab ,]{1,3}", any_definition()), 0..12),
    ) {
        for coding in CODINGS {
            assert_agrees_with_map(&entries, coding);
        }
    }
}

#[test]
fn definitions_are_found_across_blocks_and_beyond_the_ranked_tokens() {
    let entry = |number: u32| {
        let tokens: Vec<String> = (0..100).map(|token| format!("{number}x{token}")).collect();
        let definition = Definition {
            headword: "head".into(),
            ..saying(&tokens.join(" "))
        };
        ((number % 150).to_string(), definition)
    };
    let entries: Vec<_> = (0..400).map(entry).collect();
    for coding in CODINGS {
        assert_agrees_with_map(&entries, coding);
    }
}

#[test]
fn a_shared_definition_has_its_key_as_headword_and_not_as_synonym() {
    let synonym = |word| Related::new(Relation::Synonym, word);
    let shared = Definition {
        related: vec![synonym("Earth"), synonym("world")],
        ..saying("our planet")
    };
    let dictionary = build(&[("earth".into(), shared)], TextCoding::Deflate);
    let found = &dictionary.definitions("earth")[0];
    assert_eq!(found.headword, "Earth");
    assert_eq!(found.related, [synonym("world")]);
}

#[test]
fn no_control_character_but_the_line_break_is_kept() {
    let dictionary = defining(&[["a", "\x1b[1m\0\tb\r\nc\u{202E}"]], TextCoding::Deflate);
    assert_eq!(texts(&dictionary, "a"), ["␛[1m␀    b\nc\u{FFFD}"]);
}

#[test]
fn definitions_follow_their_words_through_edits() {
    for coding in CODINGS {
        let mut editor = Editor::new(&few(coding)).unwrap();
        editor.apply("cat", Change::Remove).unwrap();
        editor.apply("ant", Change::Add).unwrap();
        editor.apply("bee", Change::Add).unwrap();
        assert!(texts(&editor.snapshot(), "cat").is_empty());

        let edited = editor.snapshot().materialize().unwrap();
        edited.verify().unwrap();
        assert_eq!(texts(&edited, "dog"), ["no cat"]);
        assert!(texts(&edited, "ant").is_empty());
    }
}

#[test]
fn a_merge_keeps_each_definition_once_and_in_order() {
    let other = defining(&[["cat", "a man"], ["cat", "no dog"]], TextCoding::Deflate);
    let merged = merge(&[&few(TextCoding::WordNumbers), &other]).unwrap();
    let merged = merged.store(Layout::Fast).unwrap();
    assert_eq!(texts(&merged, "cat"), ["no dog", "a whip", "a man"]);
}

#[test]
fn a_damaged_block_fails_verification_and_is_left_out_of_an_entry() {
    let mut bytes = few(TextCoding::Deflate).as_bytes().to_vec();
    // The last eight bytes have the end of the only block, and any padding.
    let end = bytes.len() - 12;
    bytes[end..].fill(0xFF);
    update_checksum(&mut bytes);
    let damaged = Dictionary::from_bytes(bytes).unwrap();
    let error = damaged.verify().unwrap_err();
    assert!(error.to_string().contains("its definitions"), "{error}");
    assert!(texts(&damaged, "cat").is_empty());
}
