//! What a worker finds out about a query: suggestions, the entry and completions, or the unknown words of a sentence.

use std::ops::Range;

use super::completions::Completions;
use crate::dictionary::EntrySection;
use crate::error::Result;
use crate::progress::Progress;
use crate::query::find_folded_prefix;
use crate::spelling::{Speller, Suggestion};
use crate::text::nfc;
use crate::tui::workspace::session::DictionaryView;

/// The most suggestions for a single word, all of which fit in their panel at 80×24.
pub(super) const MAX_SUGGESTIONS: usize = 12;

/// The most suggestions for each unknown word of a sentence, so that they fit on one row.
const MAX_SUGGESTIONS_IN_SENTENCE: usize = 4;

/// The most unknown words of a sentence that are listed, since each takes a search. The rest are only counted.
const MAX_UNKNOWN_WORDS: usize = 200;

/// The most rhymes in an entry. The selection passes through them all, and Browse has a filter for the rest.
const MAX_RHYMES: usize = 40;

/// All that Lookup shows about one query, apart from its path.
#[derive(Default)]
pub(super) struct Findings {
    /// The text that these findings are about. The field may have changed since.
    pub query: String,
    /// Which spelling rules were used, for people to read.
    pub language: String,
    /// Whether the checker accepts the query, perhaps with capitals that the dictionary does not have.
    pub is_accepted: bool,
    /// The dictionary's word, if the query is that word with capitals added.
    pub listed_word: Option<String>,
    /// What may have been meant, without the query itself.
    pub suggestions: Vec<Suggestion>,
    /// The result of the spelling check, if the query is a sentence. There are then no suggestions and no entry.
    pub sentence: Option<CheckedSentence>,
    /// How the word is said, as it is shown. It is empty if that is unknown.
    pub pronunciations: String,
    /// The analyses, senses, translations, homophones and rhymes of the word.
    pub entry: Vec<EntrySection>,
    /// Whether the word has more analyses or forms than `entry` lists.
    pub is_entry_truncated: bool,
    /// How many more rhymes the word has than `entry` lists.
    pub other_rhymes: usize,
    pub completions: Completions,
}

/// The unknown words of a sentence.
pub(super) struct CheckedSentence {
    /// The first [`MAX_UNKNOWN_WORDS`] of them.
    pub unknown_words: Vec<UnknownWord>,
    /// How many there are in all.
    pub unknown_count: usize,
}

/// A word of a sentence that the checker does not accept.
pub(super) struct UnknownWord {
    /// Where the word is in the query.
    pub bytes: Range<usize>,
    pub suggestions: Vec<Suggestion>,
}

impl Findings {
    /// Looks `query` up. This is slow, so it is for workers only.
    pub fn new(main: &DictionaryView, query: String, progress: &Progress) -> Result<Self> {
        let dictionary = &main.dictionary;
        let speller = main.speller();
        let word = nfc(query.trim());
        let prefix = find_folded_prefix(dictionary.automaton(), &word);
        let mut findings = Self {
            language: speller.description.clone(),
            is_accepted: speller.checker.accepts(&word),
            completions: Completions::of(dictionary, prefix.as_deref().unwrap_or(&word)),
            ..Self::default()
        };

        // A dictionary may list phrases, so a space makes a sentence only if no word starts that way.
        let is_sentence = word.contains(' ') && prefix.is_none();
        if is_sentence {
            findings.sentence = Some(check_sentence(speller, &query, progress)?);
        } else if !word.is_empty() {
            findings.look_up_word(main, &word);
        }

        findings.query = query;
        Ok(findings)
    }

    /// Whether the query is misspelt, so that its first item, if it has any, is a correction.
    pub fn needs_correction(&self) -> bool {
        !self.is_accepted && (!self.suggestions.is_empty() || self.sentence.is_some())
    }

    /// Whether anything is known of the word beyond its spelling.
    pub fn has_entry(&self) -> bool {
        !self.entry.is_empty() || !self.pronunciations.is_empty()
    }

    /// The unknown words that are listed. There are none unless the query is a sentence.
    pub fn unknown_words(&self) -> &[UnknownWord] {
        match &self.sentence {
            Some(sentence) => &sentence.unknown_words,
            None => &[],
        }
    }

    /// Fills in the suggestions, the listed word and the entry.
    fn look_up_word(&mut self, main: &DictionaryView, word: &str) {
        self.suggestions = main.speller().adviser.suggest(word, MAX_SUGGESTIONS);

        // A correct word is among its own suggestions, which tells how the dictionary spells it.
        let is_query = |suggestion: &Suggestion| suggestion.word() == word;
        if let Some(position) = self.suggestions.iter().position(is_query) {
            let itself = self.suggestions.remove(position);
            if !main.dictionary.contains(word) {
                self.listed_word = Some(itself.listed_word().into());
            }
        }

        let headword = self.listed_word.as_deref().unwrap_or(word);
        let mut entry = main.pronouncer().entry(headword);
        self.pronunciations = entry.pronunciations_text();
        self.other_rhymes = entry.keep_rhymes(MAX_RHYMES);
        self.is_entry_truncated = entry.is_truncated;
        self.entry = entry.sections();
    }
}

fn check_sentence(speller: &Speller, text: &str, progress: &Progress) -> Result<CheckedSentence> {
    let mut misspellings = speller.checker.misspellings(text);
    let mut unknown_words = Vec::new();
    for (offset, word) in misspellings.by_ref().take(MAX_UNKNOWN_WORDS) {
        progress.check()?;
        unknown_words.push(UnknownWord {
            bytes: offset..offset + word.len(),
            suggestions: speller.adviser.suggest(word, MAX_SUGGESTIONS_IN_SENTENCE),
        });
    }

    Ok(CheckedSentence {
        unknown_count: unknown_words.len() + misspellings.count(),
        unknown_words,
    })
}
