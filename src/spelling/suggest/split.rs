//! Produces the candidate for a missing space: the likeliest two words that the query is, run together.

use super::candidate::{CandidateSource, ScoredCandidate};
use super::query::SpellingQuery;
use super::ranking::rarity_cost;
use crate::dictionary::Dictionary;
use crate::spelling::costs::{self, Cost};
use crate::spelling::rules::RuleSet;

/// The most letters in the first of the two words. Each cut copies the query, so a very long one is not cut everywhere.
const MAX_FIRST_LENGTH: usize = 99;

/// Nearly any one or two letters are listed as a word, so a part with fewer than this many is weak evidence.
const MIN_CONVINCING_LENGTH: usize = 3;

/// One of the two words.
struct SplitPart {
    word: String,
    /// The cost of its rarity and of its shortness.
    cost: Cost,
}

/// The best way to cut `query` into two words of `dictionary`, if there is any. Neither may have a mistake of its own.
pub(super) fn best_split(
    dictionary: &Dictionary,
    rules: &RuleSet,
    query: &SpellingQuery,
) -> Option<ScoredCandidate> {
    let split_after = |first_length| {
        let (first, second) = query.letters.split_at(first_length);
        let first = SplitPart::new(dictionary, rules, first)?;
        let second = SplitPart::new(dictionary, rules, second)?;
        Some(ScoredCandidate {
            score: costs::MISSING_SPACE + first.cost + second.cost,
            word: format!("{} {}", first.word, second.word),
            source: CandidateSource::Split { first_length },
        })
    };
    (1..query.letters.len())
        .take(MAX_FIRST_LENGTH)
        .filter_map(split_after)
        .min()
}

impl SplitPart {
    /// Returns `None` unless `letters` are a word that may be suggested.
    fn new(dictionary: &Dictionary, rules: &RuleSet, letters: &[char]) -> Option<Self> {
        let word = String::from_iter(letters);
        let index = dictionary.index(&word)?;
        if rules.never_suggested.contains(&word) {
            return None;
        }

        // A short part pays for its rarity again with each letter that it lacks, so only a common one gets by.
        let rarity = rarity_cost(dictionary, dictionary.weight_at(index, &word));
        let letters_lacking = MIN_CONVINCING_LENGTH.saturating_sub(letters.len()) as Cost;
        let cost_per_letter = match dictionary.weights() {
            Some(_) => rarity,
            None => costs::SHORT_PART_WITHOUT_WEIGHTS,
        };
        let cost = rarity + letters_lacking * cost_per_letter;
        Some(Self { word, cost })
    }
}
