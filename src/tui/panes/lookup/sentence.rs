//! The spelling check of a query that has several words.

use std::ops::Range;

use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use crate::error::Result;
use crate::progress::Progress;
use crate::spelling::{Speller, Suggestion};
use crate::tui::widgets::theme::{ACCENT, QUIET};
use crate::tui::widgets::{PageText, marked, padded};

/// The most suggestions for each unknown word, so that they fit on one row.
const MAX_SUGGESTIONS: usize = 4;

/// The most unknown words that are listed, since each takes a search. The rest are only counted.
const MAX_UNKNOWN_WORDS: usize = 200;

/// An unknown word is cut to this many cells, which leaves room for its suggestions.
const MAX_WORD_WIDTH: usize = 22;

/// The cells between the longest unknown word and its suggestions.
const WORD_GAP: usize = 2;

/// The unknown words of a sentence.
pub(super) struct CheckedSentence {
    /// The first [`MAX_UNKNOWN_WORDS`] of them.
    pub unknown_words: Vec<UnknownWord>,
    /// How many there are in all.
    pub unknown_count: usize,
}

/// A word of a sentence that the checker does not accept.
pub(super) struct UnknownWord {
    /// Where the word is in the sentence.
    pub bytes: Range<usize>,
    suggestions: Vec<Suggestion>,
}

impl CheckedSentence {
    pub fn check(speller: &Speller, sentence: &str, progress: &Progress) -> Result<Self> {
        let mut misspellings = speller.checker.misspellings(sentence);
        let mut unknown_words = Vec::new();
        for (offset, word) in misspellings.by_ref().take(MAX_UNKNOWN_WORDS) {
            progress.check()?;
            unknown_words.push(UnknownWord {
                bytes: offset..offset + word.len(),
                suggestions: speller.adviser.suggest(word, MAX_SUGGESTIONS),
            });
        }

        Ok(Self {
            unknown_count: unknown_words.len() + misspellings.count(),
            unknown_words,
        })
    }

    /// A row for each unknown word of `sentence`, with a link for each of its suggestions.
    pub fn text(&self, sentence: &str) -> PageText {
        let word_of = |unknown: &UnknownWord| &sentence[unknown.bytes.clone()];
        let widths = self
            .unknown_words
            .iter()
            .map(|unknown| word_of(unknown).width());
        let width = widths.max().unwrap_or(0).min(MAX_WORD_WIDTH);

        let mut text = PageText::default();
        for unknown in &self.unknown_words {
            text.labelled_paragraph(&padded(word_of(unknown), width), ACCENT, width + WORD_GAP);
            for (index, suggestion) in unknown.suggestions.iter().enumerate() {
                if index > 0 {
                    text.plain(", ", QUIET);
                }
                text.link_to(suggestion.listed_word(), with_changes_marked(suggestion));
            }
        }
        text
    }

    /// `sentence` with the suggestion taken that has this `index` among those of all its unknown words.
    pub fn corrected(&self, sentence: &str, mut index: usize) -> Option<String> {
        for unknown in &self.unknown_words {
            if let Some(suggestion) = unknown.suggestions.get(index) {
                let before = &sentence[..unknown.bytes.start];
                let after = &sentence[unknown.bytes.end..];
                return Some([before, suggestion.word(), after].concat());
            }
            index -= unknown.suggestions.len();
        }
        None
    }
}

/// The suggested word, with the letters that differ from the query marked.
pub(super) fn with_changes_marked(suggestion: &Suggestion) -> Line<'static> {
    let is_changed = |position| suggestion.is_changed(position);
    marked(suggestion.word(), is_changed).into()
}
