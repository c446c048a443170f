//! Codes the index of a word as the steps of a binary search for it.
//!
//! Each half of a range is as likely as the dictionary's weights say at first, and as the text's own words say later.

use rustc_hash::FxHashMap;

use super::range_coder::{CERTAIN, DecisionCoder};
use crate::dictionary::Dictionary;
use crate::error::Result;

/// The weights are scaled to add up to this. It is also the mass of one word of the text.
const UNIT_MASS: u128 = 1 << 40;
/// The weights count for as much as this many words of the text.
const PRIOR_WORDS: u128 = 2500;
/// A further one part in this many is spread evenly, for the words that have no weight.
const UNIFORM_SHARE: u128 = 100;

/// How many words of the text have fallen in each half of one range.
#[derive(Default)]
struct HalfCounts {
    lower: u32,
    upper: u32,
}

/// The probability of each word of a dictionary.
pub(super) struct WordIndexModel {
    prior: WordPrior,
    /// The counts of each range that the search has been through, by the index of its middle.
    seen: FxHashMap<u64, HalfCounts>,
}

impl WordIndexModel {
    pub fn new(dictionary: &Dictionary) -> Self {
        Self {
            prior: WordPrior::new(dictionary),
            seen: FxHashMap::default(),
        }
    }

    /// Codes an index, learns from it, and returns it. Only an encoder looks at `wanted`.
    pub fn code(&mut self, coder: &mut impl DecisionCoder, wanted: u64) -> Result<u64> {
        let mut low = 0;
        let mut high = self.prior.word_count;
        while high - low > 1 {
            let middle = low + (high - low) / 2;
            let seen = self.seen.entry(middle).or_default();
            let lower = posterior_mass(self.prior.mass_between(low, middle), seen.lower);
            let upper = posterior_mass(self.prior.mass_between(middle, high), seen.upper);

            let probability_of_upper = upper * u128::from(CERTAIN) / (lower + upper);
            if coder.code(probability_of_upper as u64, wanted >= middle)? {
                seen.upper += 1;
                low = middle;
            } else {
                seen.lower += 1;
                high = middle;
            }
        }
        Ok(low)
    }
}

/// The mass of a range in which so many words have been `seen`. It is never 0, so that it can be divided by.
fn posterior_mass(prior_mass: u128, seen: u32) -> u128 {
    prior_mass * PRIOR_WORDS + u128::from(seen) * UNIT_MASS + 1
}

/// What the dictionary alone says of how likely each word is.
struct WordPrior {
    word_count: u64,
    /// The mass of all words before each index. It is empty if the dictionary has no weights.
    cumulative: Vec<u64>,
}

impl WordPrior {
    fn new(dictionary: &Dictionary) -> Self {
        let word_count = dictionary.len();
        let mut cumulative = Vec::new();
        if let Some(weights) = dictionary.weights() {
            let total_weight = weights.iter().map(u128::from).sum::<u128>().max(1);
            let min_mass = UNIT_MASS / UNIFORM_SHARE / u128::from(word_count.max(1)) + 1;

            let mut sum = 0;
            cumulative.push(sum);
            for weight in weights.iter() {
                let mass = min_mass + u128::from(weight) * UNIT_MASS / total_weight;
                sum += mass as u64;
                cumulative.push(sum);
            }
        }
        Self {
            word_count,
            cumulative,
        }
    }

    /// The mass of the words from the index `start` up to `end`, which is not included.
    fn mass_between(&self, start: u64, end: u64) -> u128 {
        self.mass_before(end) - self.mass_before(start)
    }

    fn mass_before(&self, index: u64) -> u128 {
        match self.cumulative.get(index as usize) {
            Some(&mass) => mass.into(),
            None => u128::from(index) * UNIT_MASS / u128::from(self.word_count),
        }
    }
}
