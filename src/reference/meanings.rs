//! Consults the bundled WordNet beside an English dictionary. It explains words, but makes none acceptable.

use super::article::SourcedEntry;
use super::spellings::other_spellings;
use crate::dictionary::{Dictionary, wordnet, wordnet_entry};

/// What an article calls WordNet.
const SOURCE: &str = "WordNet";

/// WordNet's entries for `word`, unless `main` is WordNet itself.
///
/// A regular form leads to its lemma only if it `is_word`, or `hopeing` would be explained and not corrected.
pub(super) fn bundled_meanings(
    main: &Dictionary,
    word: &str,
    is_word: impl Fn(&str) -> bool,
) -> Vec<SourcedEntry> {
    if main.metadata().name.as_deref() == Some(SOURCE) {
        return Vec::new();
    }
    let Some(wordnet) = wordnet() else {
        return Vec::new();
    };

    let entry_of = |word: &str| {
        if wordnet.contains(word) || is_word(word) {
            wordnet_entry(word)
        } else {
            None
        }
    };

    let mut entries = Vec::from_iter(entry_of(word));
    // The exception lists have a few names in lower case, which are words of the file without any sense.
    if !wordnet.contains(word) || entries.is_empty() {
        // All spellings of a lemma have the same senses, so one is enough.
        let mut spellings = other_spellings(wordnet, word);
        if entries.is_empty() {
            spellings.push(word.to_lowercase());
        }
        entries.extend(spellings.iter().find_map(|other| entry_of(other)));
    }
    let credit = |entry| SourcedEntry {
        source: SOURCE.into(),
        entry,
    };
    entries.into_iter().map(credit).collect()
}
