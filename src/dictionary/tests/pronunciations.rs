//! Pronunciations against a scan of their list, and through edits and merges.

use std::collections::BTreeSet;

use crate::automaton::CountedDag;
use crate::construct::Change;
use crate::dictionary::{
    Builder, Dictionary, Editor, Likeness, PronunciationsBuilder, merge, update_checksum,
};
use crate::storage::Layout;

fn pronouncing(lines: &[[impl AsRef<str>; 2]], layout: Layout) -> Dictionary {
    let mut words = Builder::new();
    let mut pronunciations = PronunciationsBuilder::default();
    for [word, transcription] in lines {
        words.add(word.as_ref()).unwrap();
        pronunciations
            .add(word.as_ref(), transcription.as_ref())
            .unwrap();
    }
    let mut data = words.into_data().unwrap();
    let counted = CountedDag::new(data.words.clone()).unwrap();
    data.pronunciations = Some(pronunciations.finish(&counted));
    data.store(layout).unwrap()
}

fn few() -> Dictionary {
    let lines = [
        ["read", "ˈɹɛd"],
        ["read", "ˈɹid"],
        ["red", "ˈɹɛd"],
        ["bed", "ˈbɛd"],
    ];
    pronouncing(&lines, Layout::Fast)
}

/// Words of two syllables, one of which is stressed. Few sounds are used, so that many words are alike.
fn random_lines() -> Vec<[String; 2]> {
    let mut random = fastrand::Rng::with_seed(3);
    let mut line = || {
        let stressed = random.usize(..2);
        let mut transcription = String::new();
        for syllable in 0..2 {
            transcription.push(if syllable == stressed { 'ˈ' } else { '.' });
            transcription.extend(random.choice(['p', 't', 'ʃ']));
            transcription.extend(random.choice(['a', 'ɪ', 'u']));
        }
        [format!("w{}", random.u8(..100)), transcription]
    };
    (0..150).map(|_| line()).collect()
}

/// Asserts that a search for `likeness` finds the words whose transcriptions have the same `key`.
fn assert_agrees_with_scan(likeness: Likeness, key: fn(&str) -> String) {
    let lines = random_lines();
    for layout in [Layout::Fast, Layout::Compact] {
        let dictionary = pronouncing(&lines, layout);
        for [_, query] in &lines[..30] {
            let alike = lines.iter().filter(|[_, other]| key(other) == key(query));
            let expected: BTreeSet<String> = alike.map(|[word, _]| word.clone()).collect();
            let found = BTreeSet::from_iter(dictionary.words_like(query, likeness));
            assert_eq!(found, expected, "{query}");
        }
    }
}

#[test]
fn a_search_by_sound_agrees_with_a_scan() {
    assert_agrees_with_scan(Likeness::Sound, |text| text.replace(['ˈ', '.'], ""));
}

#[test]
fn a_search_by_rhyme_agrees_with_a_scan() {
    assert_agrees_with_scan(Likeness::Rhyme, |text| {
        let (_, stressed) = text.split_once('ˈ').unwrap();
        stressed.replace('.', "").chars().skip(1).collect()
    });
}

#[test]
fn a_change_of_layout_and_back_gives_the_same_bytes() {
    let fast = pronouncing(&random_lines(), Layout::Fast);
    let compact = fast.with_layout(Layout::Compact).unwrap();
    compact.verify().unwrap();
    assert_eq!(
        compact.with_layout(Layout::Fast).unwrap().as_bytes(),
        fast.as_bytes()
    );
}

#[test]
fn pronunciations_follow_their_words_through_edits() {
    let mut editor = Editor::new(&few()).unwrap();
    editor.apply("read", Change::Remove).unwrap();
    editor.apply("a", Change::Add).unwrap();
    let edited = editor.snapshot().materialize().unwrap();
    edited.verify().unwrap();
    assert_eq!(edited.words_like("ˈɛd", Likeness::Rhyme), ["bed", "red"]);
}

#[test]
fn a_merge_keeps_each_pronunciation_once_and_in_order() {
    let other = pronouncing(&[["read", "ˈɹid"], ["read", "ˈɹeɪd"]], Layout::Compact);
    let merged = merge(&[&few(), &other])
        .unwrap()
        .store(Layout::Fast)
        .unwrap();
    assert_eq!(merged.transcriptions("read"), ["ˈɹɛd", "ˈɹid", "ˈɹeɪd"]);
}

#[test]
fn a_forged_index_of_rhymes_fails_verification() {
    let mut bytes = few().as_bytes().to_vec();
    // The last byte that is not padding holds the transcriptions of the rhymes.
    let last = bytes.iter().rposition(|&byte| byte != 0).unwrap();
    bytes[last] ^= 1;
    update_checksum(&mut bytes);
    let error = Dictionary::from_bytes(bytes).unwrap().verify().unwrap_err();
    assert!(error.to_string().contains("index of rhymes"), "{error}");
}
