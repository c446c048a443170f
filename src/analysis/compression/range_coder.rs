//! Binary range coding, behind one trait for both directions.
//!
//! The same model code drives the encoder and the decoder, so the two cannot drift apart.

use std::borrow::Borrow;
use std::num::NonZeroU32;

use constriction::stream::model::{DecoderModel, EncoderModel, EntropyModel};
use constriction::stream::queue::{DefaultRangeDecoder, DefaultRangeEncoder};
use constriction::stream::{Decode, Encode};

use crate::error::{Error, Result};

/// The number of bits after the point in a probability.
const PRECISION: usize = 24;
/// A probability of 1, in fixed point.
pub(super) const CERTAIN: u64 = 1 << PRECISION;
/// No answer is taken to be less likely than this. So each takes some room, and a short file cannot decode for ever.
const MIN_PROBABILITY: u64 = CERTAIN >> 11;
/// The decoder's state holds this many bits, which it may use up after the stream has ended.
const STATE_BITS: u64 = 64;

/// Writes or reads a stream of yes-or-no decisions.
pub(super) trait DecisionCoder {
    /// Codes one decision, and returns its answer. An encoder writes `answer`. A decoder ignores it, and reads one.
    fn code(&mut self, probability_of_yes: u64, answer: bool) -> Result<bool>;
}

/// A Bernoulli distribution. Of the range from 0 to [`CERTAIN`], yes has the start and no has the rest.
#[derive(Clone, Copy)]
struct Bernoulli {
    yes: u32,
}

impl Bernoulli {
    fn new(probability_of_yes: u64) -> Self {
        let yes = probability_of_yes.clamp(MIN_PROBABILITY, CERTAIN - MIN_PROBABILITY);
        Self { yes: yes as u32 }
    }

    /// Where the range of `answer` starts.
    fn start(self, answer: bool) -> u32 {
        if answer { 0 } else { self.yes }
    }

    /// The width of the range of `answer`.
    fn probability(self, answer: bool) -> NonZeroU32 {
        let width = if answer {
            self.yes
        } else {
            CERTAIN as u32 - self.yes
        };
        NonZeroU32::new(width).unwrap_or(NonZeroU32::MIN)
    }
}

impl EntropyModel<PRECISION> for Bernoulli {
    type Symbol = bool;
    type Probability = u32;
}

impl EncoderModel<PRECISION> for Bernoulli {
    fn left_cumulative_and_probability(
        &self,
        answer: impl Borrow<bool>,
    ) -> Option<(u32, NonZeroU32)> {
        let answer = *answer.borrow();
        Some((self.start(answer), self.probability(answer)))
    }
}

impl DecoderModel<PRECISION> for Bernoulli {
    fn quantile_function(&self, quantile: u32) -> (bool, u32, NonZeroU32) {
        let answer = quantile < self.yes;
        (answer, self.start(answer), self.probability(answer))
    }
}

/// Writes decisions to memory.
#[derive(Default)]
pub(super) struct DecisionEncoder {
    encoder: DefaultRangeEncoder,
}

impl DecisionEncoder {
    /// Ends the stream, and returns its 32-bit words in little-endian order.
    pub fn into_bytes(self) -> Vec<u8> {
        let Ok(words) = self.encoder.into_compressed();
        words.into_iter().flat_map(u32::to_le_bytes).collect()
    }
}

impl DecisionCoder for DecisionEncoder {
    fn code(&mut self, probability_of_yes: u64, answer: bool) -> Result<bool> {
        self.encoder
            .encode_symbol(answer, Bernoulli::new(probability_of_yes))
            .map_err(|_| Error::refused("the range coder refused a decision, which is a bug"))?;
        Ok(answer)
    }
}

/// Reads the decisions that a [`DecisionEncoder`] wrote.
pub(super) struct DecisionDecoder {
    decoder: DefaultRangeDecoder,
    /// At least the bits that are left in the stream, in fixed point. A range decoder goes on giving answers after its
    /// stream has ended, so this is what stops a damaged file that claims a long text.
    bit_budget: u64,
}

impl DecisionDecoder {
    pub fn new(bytes: &[u8]) -> Self {
        let (chunks, _) = bytes.as_chunks();
        let words: Vec<u32> = chunks.iter().copied().map(u32::from_le_bytes).collect();
        let Ok(decoder) = DefaultRangeDecoder::from_compressed(words);
        Self {
            decoder,
            bit_budget: (8 * bytes.len() as u64 + STATE_BITS) * CERTAIN,
        }
    }
}

impl DecisionCoder for DecisionDecoder {
    fn code(&mut self, probability_of_yes: u64, _: bool) -> Result<bool> {
        let cut_off = || Error::damaged("it ends before its text does");
        let distribution = Bernoulli::new(probability_of_yes);
        let answer = self
            .decoder
            .decode_symbol(distribution)
            .map_err(|_| cut_off())?;

        // An answer of probability p takes -log2(p) bits, which is at least 1 - p.
        let min_cost = u64::from(distribution.probability(!answer).get());
        self.bit_budget = self.bit_budget.checked_sub(min_cost).ok_or_else(cut_off)?;
        Ok(answer)
    }
}
