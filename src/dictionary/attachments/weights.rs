//! A weight for each word, by its index. Dictionary coding keeps them small: the distinct weights are stored once, in
//! order, and each word has the rank of its own in a bit-packed array.

use bytes::Bytes;

use crate::automaton::Numbered;
use crate::error::{Error, Limit, Result};
use crate::query::for_each_word;
use crate::storage::{PackedArray, SectionReader, read_le, write_le};

/// The bytes of one stored weight.
const WEIGHT_WIDTH: usize = 8;

/// Building takes eight bytes of memory for each word that has a weight.
const WEIGHTED_WORDS: Limit = Limit::count("the weights are for", 1 << 28, "words");

/// The section of weights, read in place.
#[derive(Debug)]
pub(crate) struct Weights {
    /// The distinct weights, lightest first.
    distinct: Bytes,
    /// For each word, the position of its weight in `distinct`.
    ranks: PackedArray,
}

impl Weights {
    /// The section for `weights`, which are in the order of the words.
    pub fn write(weights: &[u64]) -> Vec<u8> {
        let mut distinct = weights.to_vec();
        distinct.sort_unstable();
        distinct.dedup();

        let mut section = Vec::new();
        write_le(&mut section, distinct.len() as u64, 8);
        for &weight in &distinct {
            write_le(&mut section, weight, WEIGHT_WIDTH);
        }
        let rank = |weight| distinct.partition_point(|other| other < weight) as u64;
        PackedArray::write(&mut section, weights.iter().map(rank));
        section
    }

    /// Reads the section of a dictionary that has `word_count` words.
    pub fn read(section: Bytes, word_count: u64) -> Result<Self> {
        let mut reader = SectionReader::new(section);
        let distinct_count = reader.number(8)?;
        let distinct = reader.take(distinct_count, WEIGHT_WIDTH)?;
        let ranks = PackedArray::read(&mut reader)?;
        if ranks.len() != word_count {
            return Err(Error::damaged("it does not have one weight for each word"));
        }
        Ok(Self { distinct, ranks })
    }

    /// The weight of the word that has `index`, or 0 if there is no such word.
    #[inline]
    pub fn get(&self, index: u64) -> u64 {
        let Some(rank) = self.ranks.get(index) else {
            return 0;
        };
        let offset = (rank as usize).saturating_mul(WEIGHT_WIDTH);
        read_le(&self.distinct, offset, WEIGHT_WIDTH)
    }

    /// The largest weight that a word has.
    pub fn heaviest(&self) -> u64 {
        let offset = self.distinct.len().saturating_sub(WEIGHT_WIDTH);
        read_le(&self.distinct, offset, WEIGHT_WIDTH)
    }

    /// Every word's weight, in order.
    pub fn iter(&self) -> impl Iterator<Item = u64> {
        (0..self.ranks.len()).map(|index| self.get(index))
    }
}

/// The `weight` of each of `words`, in order.
pub(crate) fn weigh_each(
    words: &impl Numbered,
    mut weight: impl FnMut(&str) -> u64,
) -> Result<Vec<u64>> {
    if words.word_count() > WEIGHTED_WORDS.max() {
        return Err(Error::over_limit_with(WEIGHTED_WORDS, words.word_count()));
    }
    let mut weights = Vec::with_capacity(words.word_count() as usize);
    for_each_word(words, |_, word| {
        weights.push(weight(word));
        Ok(())
    })?;
    Ok(weights)
}
