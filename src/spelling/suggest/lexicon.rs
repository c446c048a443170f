//! A dictionary as a source of suggestions: its words near a query, each with the cost of its rarity.

use super::edits::EditSearcher;
use super::query::SpellingQuery;
use crate::dictionary::Dictionary;
use crate::spelling::costs::{self, Cost};
use crate::spelling::rules::RuleSet;

/// The main dictionary or a personal list, ready to be searched.
pub(super) struct Lexicon {
    pub dictionary: Dictionary,
    searcher: EditSearcher,
    /// The cost of the rarity of each word, for a list whose weights cannot be compared with the main dictionary's.
    fixed_rarity: Option<Cost>,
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
    pub fn new(dictionary: &Dictionary) -> Self {
        Self {
            dictionary: dictionary.clone(),
            searcher: EditSearcher::new(dictionary),
            fixed_rarity: None,
        }
    }

    /// Prepares a personal list whose words are to compete with those of `main`.
    #[cfg(feature = "cli")]
    pub fn personal(list: &Dictionary, main: &Lexicon) -> Self {
        let rarity = match main.dictionary.weights() {
            Some(_) => costs::PERSONAL_WORD_RARITY,
            None => 0,
        };
        Self {
            fixed_rarity: Some(rarity),
            ..Self::new(list)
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
        let rarity = self.fixed_rarity.unwrap_or_else(|| {
            rarity_cost(&self.dictionary, self.dictionary.weight_at(index, &word))
        });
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
        mut on_word: impl FnMut(NearWord) -> Cost,
    ) {
        let lattice = self.searcher.lattice(query, rules);
        self.searcher.search(&lattice, cost_limit, |index, cost| {
            self.word_at(index, cost).map_or(cost_limit, &mut on_word)
        });
    }
}

/// The cost of the prior of a word that has this weight. It is 0 for the commonest word, and for all without weights.
pub(super) fn rarity_cost(dictionary: &Dictionary, weight: u64) -> Cost {
    let heaviest = dictionary.weights().map_or(0, |weights| weights.heaviest());
    // Add-one smoothing gives a word that was never counted a finite cost.
    let times_rarer = (heaviest as f64 + 1.0) / (weight as f64 + 1.0);
    (f64::from(costs::TENFOLD_RARITY) * times_rarer.log10()) as Cost
}
