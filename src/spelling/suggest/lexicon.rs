//! A dictionary as a source of suggestions: its words near a query, each with the cost of its rarity.

use super::edits::{EditSearcher, Lattice};
use super::prior::Prior;
use super::query::SpellingQuery;
use crate::dictionary::Dictionary;
#[cfg(feature = "cli")]
use crate::spelling::costs;
use crate::spelling::costs::Cost;
use crate::spelling::rules::{Language, RuleSet};

/// The main dictionary or a personal list, ready to be searched.
pub(super) struct Lexicon {
    pub dictionary: Dictionary,
    searcher: EditSearcher,
    pub prior: Prior,
}

/// A word of a lexicon that something typed may have been meant as.
pub(super) struct NearWord {
    pub word: String,
    /// The cost of the mistakes by which it would have been typed so.
    pub mistakes: Cost,
    /// The cost of its rarity.
    pub rarity: Cost,
}

impl Lexicon {
    /// Prepares the main dictionary, which costs a pass over its automaton.
    pub fn new(dictionary: &Dictionary, language: Option<Language>) -> Self {
        Self {
            dictionary: dictionary.clone(),
            searcher: EditSearcher::new(dictionary),
            prior: Prior::of(dictionary, language),
        }
    }

    /// Prepares a personal list whose words are to compete with those of `main`.
    #[cfg(feature = "cli")]
    pub fn personal(list: &Dictionary, main: &Lexicon) -> Self {
        let rarity = if main.prior.has_frequencies() {
            costs::PERSONAL_WORD_RARITY
        } else {
            0
        };
        Self {
            prior: Prior::Uniform(rarity),
            ..Self::new(list, None)
        }
    }

    /// Prepares further words whose weights are on the scale of those of `main`.
    #[cfg(feature = "cli")]
    pub fn supplementary(words: &Dictionary, main: &Lexicon) -> Self {
        Self {
            prior: Prior::OnScaleOf(main.dictionary.clone()),
            ..Self::new(words, None)
        }
    }

    /// The word that is exactly `letters`, if there is one.
    pub fn find(&self, letters: &[char]) -> Option<NearWord> {
        let index = self.dictionary.index(&String::from_iter(letters))?;
        self.word_at(index, 0)
    }

    /// The word at `index`, for a query whose mistakes cost `mistakes`.
    pub fn word_at(&self, index: u64, mistakes: Cost) -> Option<NearWord> {
        let word = self.dictionary.word(index)?;
        let rarity = self.prior.rarity(&self.dictionary, index, &word);
        Some(NearWord {
            word,
            mistakes,
            rarity,
        })
    }

    /// Calls `on_word` with each word whose mistakes cost at most `cost_limit`, nearest first.
    ///
    /// `on_word` returns the highest cost that is still of interest, and the search ends when it has passed that.
    pub fn search(
        &self,
        query: &SpellingQuery,
        rules: &RuleSet,
        cost_limit: Cost,
        on_word: impl FnMut(NearWord) -> Cost,
    ) {
        self.search_lattice(&self.lattice(query, rules), cost_limit, on_word);
    }

    /// The lattice of all that `query` may have been meant as, in the letters of this lexicon.
    pub fn lattice(&self, query: &SpellingQuery, rules: &RuleSet) -> Lattice {
        self.searcher.lattice(query, rules)
    }

    /// As [`Self::search`], for a query whose lattice has been made.
    pub fn search_lattice(
        &self,
        lattice: &Lattice,
        cost_limit: Cost,
        mut on_word: impl FnMut(NearWord) -> Cost,
    ) {
        self.searcher.search(lattice, cost_limit, |index, cost| {
            self.word_at(index, cost).map_or(cost_limit, &mut on_word)
        });
    }
}
