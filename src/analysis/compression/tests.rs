//! Any bytes must come back from compression, and any damage must be noticed.

use proptest::prelude::*;

use super::{compress, decompress};
use crate::dictionary::Dictionary;
use crate::error::Problem;
use crate::storage::Layout;

/// Words whose capitals and apostrophes are hard to restore.
const AWKWARD_WORDS: [&str; 7] = ["the", "don't", "", "ß", "Paris", "i̇", "x"];
/// Texts made of those words, written in several ways.
const AWKWARD_TEXTS: &str = "(the|The|THE|don[’']t|DON’T|ß|SS|İ|Paris|PARIS|x|[ .\n']){0,30}";

const TEXT: &[u8] = b"One, two, three.";

fn dictionary() -> Dictionary {
    Dictionary::from_words(["one", "two"]).unwrap()
}

fn compressed_text() -> Vec<u8> {
    compress(&dictionary(), TEXT).unwrap()
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(100))]

    #[test]
    fn any_bytes_come_back(
        text in AWKWARD_TEXTS,
        noise in any::<Vec<u8>>(),
        known_words in 0..=AWKWARD_WORDS.len(),
    ) {
        let dictionary = Dictionary::from_words(&AWKWARD_WORDS[..known_words]).unwrap();
        let mixed = [text.as_bytes(), &noise, text.as_bytes()].concat();
        for bytes in [text.as_bytes(), &noise, &mixed] {
            let file = compress(&dictionary, bytes).unwrap();
            prop_assert_eq!(decompress(&dictionary, &file).unwrap(), bytes);
        }
    }
}

#[test]
fn the_same_words_in_another_layout_decompress_a_text() {
    let compact = dictionary().with_layout(Layout::Compact).unwrap();
    assert_eq!(decompress(&compact, &compressed_text()).unwrap(), TEXT);
}

#[test]
fn a_dictionary_of_other_words_is_refused() {
    let other = Dictionary::from_words(["one", "too"]).unwrap();
    let error = decompress(&other, &compressed_text()).unwrap_err();
    assert!(error.to_string().contains("another dictionary"), "{error}");
}

#[test]
fn a_later_version_is_reported_with_its_number() {
    let error = decompress(&dictionary(), b"\x89LZ\x02").unwrap_err();
    let expected = Problem::NewerVersion {
        found: 2,
        supported: 1,
    };
    assert_eq!(*error.problem(), expected);
}

#[test]
fn a_changed_byte_is_refused() {
    let file = compressed_text();
    for offset in 0..file.len() {
        let mut changed = file.clone();
        changed[offset] ^= 1;
        assert!(
            decompress(&dictionary(), &changed).is_err(),
            "changed at byte {offset}"
        );
    }
}

#[test]
fn a_truncated_file_is_refused() {
    let file = compressed_text();
    for length in 0..file.len() {
        assert!(
            decompress(&dictionary(), &file[..length]).is_err(),
            "cut to {length} bytes"
        );
    }
}
