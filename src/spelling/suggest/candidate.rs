//! A word that may have been meant, as it passes from being produced to being ranked and explained.

use crate::spelling::costs::Cost;

/// A possible suggestion. Candidates sort by their fields in order, so the best is first and ties are alphabetical.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct ScoredCandidate {
    /// The cost of the mistakes plus that of the word's rarity. It is 0 for the query itself, however rare that is.
    pub score: Cost,
    /// The word as the dictionary spells it, or two words and a space.
    pub word: String,
    pub source: CandidateSource,
    /// The cost of the word's rarity, or of the rarer of two.
    pub rarity: Cost,
}

/// What produced a candidate, which decides how it is explained.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum CandidateSource {
    /// The search by weighted edit distance.
    Edits,
    /// Either search, if spelling by ear accounts for the query better than slips do.
    Sound,
    /// The search by edits, for what follows an elision.
    Elision {
        /// The number of letters in the elision, with its apostrophe.
        length: usize,
    },
    /// Cutting the query into two words.
    Split {
        /// The number of letters in the first word.
        first_length: usize,
    },
}

impl ScoredCandidate {
    /// Whether this is the query itself, which is then a correct word.
    pub fn is_exact_match(&self) -> bool {
        self.score == 0
    }

    /// The word of the dictionary that the candidate is: the first of two, or the one after an elision.
    pub fn listed_word(&self) -> String {
        match self.source {
            CandidateSource::Edits | CandidateSource::Sound => self.word.clone(),
            CandidateSource::Elision { length } => self.word.chars().skip(length).collect(),
            CandidateSource::Split { first_length } => {
                self.word.chars().take(first_length).collect()
            }
        }
    }
}
