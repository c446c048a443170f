//! Consults the bundled WordNet beside an English dictionary. It explains words, but makes none acceptable.

use super::article::SourcedEntry;
use super::spellings::other_spellings;
use crate::dictionary::{Dictionary, wordnet, wordnet_entry};

/// What an article calls WordNet.
const SOURCE: &str = "WordNet";

/// WordNet's entries for `word`, unless `main` is WordNet itself.
pub(super) fn bundled_meanings(main: &Dictionary, word: &str) -> Vec<SourcedEntry> {
    if main.metadata().name.as_deref() == Some(SOURCE) {
        return Vec::new();
    }
    let Some(wordnet) = wordnet() else {
        return Vec::new();
    };

    let mut entries = Vec::from_iter(wordnet_entry(word));
    if !wordnet.contains(word) {
        // All spellings of a lemma have the same senses, so one is enough.
        let mut spellings = other_spellings(wordnet, word);
        if entries.is_empty() {
            spellings.push(word.to_lowercase());
        }
        entries.extend(spellings.iter().find_map(|other| wordnet_entry(other)));
    }
    let credit = |entry| SourcedEntry {
        source: SOURCE.into(),
        entry,
    };
    entries.into_iter().map(credit).collect()
}
