//! The word that suggestions are wanted for, prepared once for all the stages.

use std::ops::Range;

use crate::spelling::casing::{CapitalOfI, Casing};
use crate::text::nfc;
use crate::word::MAX_LETTERS;

/// What was typed, taken apart into its letters and the capitals that the writer put on them.
pub(super) struct SpellingQuery {
    /// The query as it was typed, in NFC.
    pub text: String,
    /// Its letters, without the capitals that `casing` accounts for.
    pub letters: Vec<char>,
    pub casing: Casing,
    capital_of_i: CapitalOfI,
}

impl SpellingQuery {
    /// Returns `None` for a text that is empty, or longer than any word can be.
    pub fn new(text: &str, capital_of_i: CapitalOfI) -> Option<Self> {
        let text = nfc(text);
        if text.is_empty() || text.chars().count() > MAX_LETTERS {
            return None;
        }

        let casing = Casing::of(&text, capital_of_i);
        let without_casing = |(position, letter)| {
            if casing.capitalizes(position) {
                capital_of_i.lower(letter)
            } else {
                letter
            }
        };
        Some(Self {
            letters: text.chars().enumerate().map(without_casing).collect(),
            text: text.into(),
            casing,
            capital_of_i,
        })
    }

    /// The letters at `positions` as a query, under the capitals of the whole. It is `None` if there are none.
    pub fn part(&self, positions: Range<usize>) -> Option<Self> {
        let casing = if self.casing.capitalizes(positions.start) {
            self.casing
        } else {
            Casing::AsListed
        };
        let typed = self.text.chars().skip(positions.start);
        (!positions.is_empty()).then(|| Self {
            text: typed.take(positions.len()).collect(),
            letters: self.letters[positions].to_vec(),
            casing,
            capital_of_i: self.capital_of_i,
        })
    }

    /// The letters from `start` on as a query with capitals of its own. It is `None` if there are none.
    pub fn word_from(&self, start: usize) -> Option<Self> {
        let text: String = self.text.chars().skip(start).collect();
        Self::new(&text, self.capital_of_i)
    }

    /// `word` with the capitals that the writer put on the query.
    pub fn with_capitals(&self, word: &str) -> String {
        self.casing.apply(word, self.capital_of_i)
    }
}
