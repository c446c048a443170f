//! Produces the candidate for a missing space: the likeliest two words that the query is, run together.

use std::ops::Range;

use crate::spelling::costs::{self, Cost};
use crate::spelling::rules::RuleSet;
use crate::spelling::suggest::candidate::{CandidateSource, ScoredCandidate};
use crate::spelling::suggest::lexicon::{Lexicon, NearWord};
use crate::spelling::suggest::query::SpellingQuery;

/// The most letters in the first of the two words. Each cut copies the query, so a very long one is not cut everywhere.
const MAX_FIRST_LENGTH: usize = 99;

/// Nearly any one or two letters are listed as a word, so a part with fewer than this many is weak evidence.
const MIN_CONVINCING_LENGTH: usize = 3;

/// The most searches for a part that has a slip, which bounds the time for one query. The likeliest cuts come first.
const MAX_SLIP_SEARCHES: usize = 4;

/// Cuts one query into two words of a lexicon.
pub(in crate::spelling::suggest) struct Splitter<'a> {
    pub lexicon: &'a Lexicon,
    pub rules: &'a RuleSet,
    pub query: &'a SpellingQuery,
}

/// A cut that has a word on one side.
struct HalfSplit {
    word: NearWord,
    /// The positions of the query's letters on the other side.
    rest: Range<usize>,
}

impl Splitter<'_> {
    /// The best two words that are exactly the query.
    pub fn best_exact(&self) -> Option<ScoredCandidate> {
        let split_at = |position| {
            let (first, second) = self.query.letters.split_at(position);
            Some(self.join(&self.find(first)?, &self.find(second)?))
        };
        self.cuts().filter_map(split_at).min()
    }

    /// The best two words of which one has a slip, if they score less than `score_to_beat`.
    pub fn best_with_slip(&self, mut score_to_beat: Cost) -> Option<ScoredCandidate> {
        if score_to_beat <= costs::MIN_SCORE_OF_SPLIT_WITH_SLIP {
            return None;
        }

        let mut best = None;
        for half in self.half_splits().iter().take(MAX_SLIP_SEARCHES) {
            let Some(rest) = self.query.part(half.rest.clone()) else {
                continue;
            };
            let known_cost =
                costs::MISSING_SPACE_IN_PHRASE + costs::SLIP_IN_PART_SURCHARGE + half.word.rarity;
            let limit_for = |score: Cost| score.saturating_sub(known_cost).min(costs::SLIP_IN_PART);
            let cost_limit = limit_for(score_to_beat);
            self.lexicon.search(&rest, self.rules, cost_limit, |near| {
                let candidate = match half.rest.start {
                    0 => self.join(&near, &half.word),
                    _ => self.join(&half.word, &near),
                };
                if candidate.score < score_to_beat && !self.rules.is_withheld(&near.word) {
                    score_to_beat = candidate.score;
                    best = Some(candidate);
                }
                limit_for(score_to_beat)
            });
        }
        best
    }

    /// The positions at which the query may be cut.
    fn cuts(&self) -> impl Iterator<Item = usize> + use<> {
        (1..self.query.letters.len()).take(MAX_FIRST_LENGTH)
    }

    /// The cuts that have a word on one side and enough letters to recognize one on the other, likeliest first.
    fn half_splits(&self) -> Vec<HalfSplit> {
        let letters = &self.query.letters;
        let mut halves = Vec::new();
        for position in self.cuts() {
            let start = 0..position;
            let end = position..letters.len();
            for (exact, rest) in [(start.clone(), end.clone()), (end, start)] {
                if rest.len() >= MIN_CONVINCING_LENGTH
                    && let Some(word) = self.find(&letters[exact])
                {
                    halves.push(HalfSplit { word, rest });
                }
            }
        }
        // The more of the query a word accounts for, the less likely it is to be there by chance.
        halves.sort_by_key(|half| half.rest.len());
        halves
    }

    fn find(&self, letters: &[char]) -> Option<NearWord> {
        let near = self.lexicon.find(letters)?;
        (!self.rules.is_withheld(&near.word)).then_some(near)
    }

    /// Scores `first` followed by `second`.
    fn join(&self, first: &NearWord, second: &NearWord) -> ScoredCandidate {
        let word = format!("{} {}", first.word, second.word);
        let mistakes = first.mistakes + second.mistakes;
        let cost = if self.rules.phrases.contains(&word) {
            // The words of a set phrase come together, so it is about as common as the rarer of them.
            costs::MISSING_SPACE_IN_PHRASE + first.rarity.max(second.rarity)
        } else {
            // A space is mostly lost beside a very common word, so the commoner of the two pays for its rarity again.
            let commoner = first.rarity.min(second.rarity);
            costs::MISSING_SPACE + self.part_cost(first) + self.part_cost(second) + commoner
        };
        let surcharge = match mistakes {
            0 => 0,
            _ => costs::SLIP_IN_PART_SURCHARGE,
        };
        ScoredCandidate {
            score: cost + mistakes + surcharge,
            word,
            rarity: first.rarity.max(second.rarity),
            source: CandidateSource::Split {
                first_length: first.word.chars().count(),
            },
        }
    }

    /// The cost of the rarity and the shortness of one of the two words.
    fn part_cost(&self, part: &NearWord) -> Cost {
        // A short part pays for its rarity again with each letter that it lacks, so only a common one gets by.
        let letters_lacking = MIN_CONVINCING_LENGTH.saturating_sub(part.word.chars().count());
        let cost_per_letter = if self.lexicon.prior.has_frequencies() {
            part.rarity
        } else {
            costs::SHORT_PART_WITHOUT_WEIGHTS
        };
        part.rarity + letters_lacking as Cost * cost_per_letter
    }
}
