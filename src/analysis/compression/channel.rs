//! Decisions in and out of the range coder. One model drives both directions, so they cannot drift apart.

use std::borrow::Borrow;
use std::num::NonZeroU32;

use constriction::stream::model::{DecoderModel, EncoderModel, EntropyModel};
use constriction::stream::queue::{DefaultRangeDecoder, DefaultRangeEncoder};
use constriction::stream::{Decode, Encode};

use crate::error::{Error, Result};

const PRECISION: usize = 24;
/// Certainty. A probability is a whole number below this.
pub(super) const ONE: u64 = 1 << PRECISION;
/// No decision is surer than this, so each takes some room and a short file cannot decode for ever.
const DOUBT: u64 = ONE >> 11;

pub(super) trait Channel {
    /// Writes `answer` or ignores it, and returns the answer that the stream has. `yes` is its probability.
    fn decide(&mut self, yes: u64, answer: bool) -> Result<bool>;
}

#[derive(Clone, Copy)]
struct Odds(u32);

impl Odds {
    fn new(yes: u64) -> Self {
        Self(yes.clamp(DOUBT, ONE - DOUBT) as u32)
    }

    fn span(self, answer: bool) -> (u32, NonZeroU32) {
        let (start, width) = if answer {
            (0, self.0)
        } else {
            (self.0, ONE as u32 - self.0)
        };
        (start, NonZeroU32::new(width).unwrap_or(NonZeroU32::MIN))
    }
}

impl EntropyModel<PRECISION> for Odds {
    type Symbol = bool;
    type Probability = u32;
}

impl EncoderModel<PRECISION> for Odds {
    fn left_cumulative_and_probability(
        &self,
        answer: impl Borrow<bool>,
    ) -> Option<(u32, NonZeroU32)> {
        Some(self.span(*answer.borrow()))
    }
}

impl DecoderModel<PRECISION> for Odds {
    fn quantile_function(&self, quantile: u32) -> (bool, u32, NonZeroU32) {
        let (start, width) = self.span(quantile < self.0);
        (quantile < self.0, start, width)
    }
}

#[derive(Default)]
pub(super) struct Writer(DefaultRangeEncoder);

impl Writer {
    pub fn into_bytes(self) -> Vec<u8> {
        let Ok(words) = self.0.into_compressed();
        words.into_iter().flat_map(u32::to_le_bytes).collect()
    }
}

impl Channel for Writer {
    fn decide(&mut self, yes: u64, answer: bool) -> Result<bool> {
        self.0
            .encode_symbol(answer, Odds::new(yes))
            .map_err(|error| Error::invalid(error.to_string()))?;
        Ok(answer)
    }
}

pub(super) struct Reader {
    decoder: DefaultRangeDecoder,
    /// The bits that the stream can still hold, times [`ONE`]. An answer of probability p takes at least 1 - p.
    room: u64,
}

impl Reader {
    pub fn new(bytes: &[u8]) -> Self {
        let words: Vec<u32> = bytes
            .as_chunks()
            .0
            .iter()
            .map(|&word| u32::from_le_bytes(word))
            .collect();
        let Ok(decoder) = DefaultRangeDecoder::from_compressed(words);
        Self {
            decoder,
            room: (8 * bytes.len() as u64 + 64) * ONE,
        }
    }
}

impl Channel for Reader {
    fn decide(&mut self, yes: u64, _: bool) -> Result<bool> {
        let odds = Odds::new(yes);
        let cut_off = || Error::damaged("it ends before its text does");
        let answer = self.decoder.decode_symbol(odds).map_err(|_| cut_off())?;
        self.room = self
            .room
            .checked_sub(odds.span(!answer).1.get().into())
            .ok_or_else(cut_off)?;
        Ok(answer)
    }
}
