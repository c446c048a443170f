//! Ranks candidates by the noisy channel model: the cost of their mistakes plus the cost of their rarity.

use rustc_hash::FxHashSet;

use super::candidate::{CandidateSource, ScoredCandidate};
use super::query::SpellingQuery;
use crate::dictionary::Dictionary;
use crate::query::fold;
use crate::spelling::costs::{self, Cost};
use crate::spelling::rules::RuleSet;

/// A correct word keeps its relatives by accent, which may be rare and rank low, so this many more are searched for.
const SPARES_FOR_CORRECT_WORD: usize = 20;

/// Capitals can make two candidates one, as `Polish` and `polish`, so this many more are searched for.
const SPARES_FOR_CAPITALS: usize = 5;

/// The cost of the prior of a word that has this weight. It is 0 for the commonest word, and for all without weights.
pub(super) fn rarity_cost(dictionary: &Dictionary, weight: u64) -> Cost {
    let heaviest = dictionary.weights().map_or(0, |weights| weights.heaviest());
    // Add-one smoothing gives a word that was never counted a finite cost.
    let times_rarer = (heaviest as f64 + 1.0) / (weight as f64 + 1.0);
    (f64::from(costs::TENFOLD_RARITY) * times_rarer.log10()) as Cost
}

/// How many candidates to search for, so that `count` are left when the ranking has dropped some.
pub(super) fn shortlist_capacity(
    dictionary: &Dictionary,
    query: &SpellingQuery,
    count: usize,
) -> usize {
    let spares = if dictionary.contains(&query.text) {
        SPARES_FOR_CORRECT_WORD
    } else if query.text.starts_with(char::is_uppercase) {
        SPARES_FOR_CAPITALS
    } else {
        0
    };
    count.saturating_add(spares)
}

/// The best few of the words that a search offers.
pub(super) struct Shortlist<'a> {
    dictionary: &'a Dictionary,
    rules: &'a RuleSet,
    /// The most candidates that are kept, which is at least 1.
    capacity: usize,
    /// The candidates so far, best first.
    best: Vec<ScoredCandidate>,
    /// A word whose mistakes cost more than this is of no more interest.
    cost_limit: Cost,
}

impl<'a> Shortlist<'a> {
    pub fn new(dictionary: &'a Dictionary, rules: &'a RuleSet, capacity: usize) -> Self {
        Self {
            dictionary,
            rules,
            capacity,
            best: Vec::new(),
            cost_limit: Cost::MAX,
        }
    }

    /// Considers the word at `index`, whose mistakes cost `mistakes_cost`.
    pub fn offer(&mut self, index: u64, mistakes_cost: Cost, source: CandidateSource) {
        let Some(word) = self.dictionary.word(index) else {
            return;
        };
        let score = if mistakes_cost == 0 {
            0
        } else if self.rules.never_suggested.contains(&word) {
            return;
        } else {
            mistakes_cost + rarity_cost(self.dictionary, self.dictionary.weight_at(index, &word))
        };

        let candidate = ScoredCandidate {
            score,
            word,
            source,
        };
        let rank = self.best.partition_point(|other| *other < candidate);
        self.best.insert(rank, candidate);
        self.best.truncate(self.capacity);

        self.cost_limit = self.cost_limit.min(mistakes_cost + costs::BEAM_WIDTH);
        // Rarity only adds to a score, so no word can beat the last of a full list with mistakes that cost more.
        if let Some(last) = self.best.get(self.capacity - 1) {
            self.cost_limit = self.cost_limit.min(last.score);
        }
    }

    /// The most that a further word's mistakes may cost for it to be worth offering. It never rises.
    pub fn cost_limit(&self) -> Cost {
        self.cost_limit
    }

    /// The candidates, best first.
    pub fn into_candidates(self) -> Vec<ScoredCandidate> {
        self.best
    }
}

/// Ranks the candidates for a correct word, which must be the first of them.
///
/// The word and its relatives by accent and case come first, likeliest first. Any other word stays only if it is
/// likelier than the correct one, mistakes and all.
pub(super) fn rank_around_correct_word(
    dictionary: &Dictionary,
    candidates: &mut Vec<ScoredCandidate>,
) {
    let correct_word = &candidates[0].word;
    let own_score = rarity_cost(dictionary, dictionary.weight(correct_word).unwrap_or(0));
    let folded = fold(correct_word);

    // Accents that were typed were meant, so only a word without any can lose its first place.
    if *correct_word == folded {
        candidates[0].score = own_score;
    }

    let is_relative = |candidate: &ScoredCandidate| fold(&candidate.word) == folded;
    candidates.retain(|candidate| is_relative(candidate) || candidate.score < own_score);
    candidates.sort_by_key(|candidate| (!is_relative(candidate), candidate.score));

    // The rarity of the correct word counts only where it has cost the word its place.
    if candidates[0].word == folded && candidates[0].score == own_score {
        candidates[0].score = 0;
    }
}

/// Drops each candidate that is the same as a better one, once both have the query's capitals.
pub(super) fn drop_duplicates(candidates: &mut Vec<ScoredCandidate>, query: &SpellingQuery) {
    let mut seen = FxHashSet::default();
    candidates.retain(|candidate| seen.insert(query.with_capitals(&candidate.word)));
}
