//! What is made of one entry.

use super::words::{is_word, key_of};
use crate::dictionary::Definition;

/// An entry, taken apart as far as its form allows. Its definitions and pronunciations together have all its text.
#[derive(Default)]
pub(super) struct ParsedEntry<'a> {
    /// The words that the entry is about, as it prints them. They find it, as its keys do.
    pub headwords: Vec<String>,
    /// The translations of all its senses. There are none without headwords.
    pub translations: Vec<String>,
    pub pronunciations: Vec<&'a str>,
    pub definitions: Vec<Definition>,
}

impl ParsedEntry<'_> {
    /// The entry as one definition, which has all of `text`.
    pub fn whole(text: &str, keys: &[&str]) -> Self {
        let first_line = text.trim_start().lines().next().unwrap_or_default().trim();
        let line_key = key_of(first_line);
        let matching_key = keys.iter().find(|key| key_of(key) == line_key);

        let mut entry = Self::default();
        let mut headword = keys.first().copied().unwrap_or_default();
        if let Some(key) = matching_key
            && is_word(first_line)
        {
            headword = first_line;
            // Most indexes drop punctuation, and `AT&T` could not be found by its key `att`.
            if first_line.to_lowercase() != key.to_lowercase() {
                entry.headwords.push(first_line.into());
            }
        }
        entry.definitions.push(Definition {
            headword: headword.into(),
            text: text.into(),
            ..Definition::default()
        });
        entry
    }
}
