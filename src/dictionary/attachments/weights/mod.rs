//! A weight for each word, by its index. Dictionary coding keeps them small: the distinct weights are stored once, in
//! order, and each word has the rank of its own. The ranks are a bit-packed array, or a sparse one if most are 0.

mod sparse;
#[cfg(test)]
mod tests;

use bytes::Bytes;

use self::sparse::{SparseArray, SparseEntry};
use crate::automaton::Numbered;
use crate::error::{Error, Limit, Result};
use crate::query::for_each_word;
use crate::storage::{PackedArray, SectionReader, bits_for, read_le, write_le};

/// The bytes of one stored weight.
const WEIGHT_WIDTH: usize = 8;

/// Building takes eight bytes of memory for each word that has a weight.
const WEIGHTED_WORDS: Limit = Limit::count("the weights are for", 1 << 28, "words");

/// The fewest bytes that the dense form must need for the sparse one to be considered. That is slower to read, and
/// versions that know only the dense form refuse it.
const MIN_BYTES_FOR_SPARSE: usize = 64 << 10;

/// The sparse form is used if at most one word in this many has a weight.
const MIN_WORDS_PER_SPARSE_WEIGHT: usize = 8;

/// How a section stores the ranks. Each form has its own tag in the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WeightsForm {
    /// Every word has a rank.
    Dense,
    /// Only the words whose weight is not 0 are listed.
    Sparse,
}

/// A section of weights that is ready to go into a file.
pub(crate) struct WeightsSection {
    pub form: WeightsForm,
    pub bytes: Vec<u8>,
}

/// The section of weights, read in place.
#[derive(Debug)]
pub(crate) struct Weights {
    /// The distinct weights, lightest first.
    distinct: Bytes,
    ranks: Ranks,
    word_count: u64,
}

/// For each word, the position of its weight among the distinct ones.
#[derive(Debug)]
enum Ranks {
    Dense(PackedArray),
    Sparse(SparseArray),
}

impl Weights {
    /// The section for `weights`, which are in the order of the words, in the form that suits them.
    pub fn write(weights: &[u64]) -> WeightsSection {
        let distinct = distinct_weights(weights);
        let dense_bytes = weights.len() * bits_for(distinct.len() as u64) as usize / 8;
        let weighted_words = weights.iter().filter(|&&weight| weight > 0).count();
        let is_sparse = dense_bytes >= MIN_BYTES_FOR_SPARSE
            && weighted_words * MIN_WORDS_PER_SPARSE_WEIGHT <= weights.len();

        let form = if is_sparse {
            WeightsForm::Sparse
        } else {
            WeightsForm::Dense
        };
        let bytes = write_form(weights, &distinct, form);
        WeightsSection { form, bytes }
    }

    /// Reads the section of a dictionary that has `word_count` words.
    pub fn read(form: WeightsForm, section: Bytes, word_count: u64) -> Result<Self> {
        let mut reader = SectionReader::new(section);
        let distinct_count = reader.number(8)?;
        let distinct = reader.take(distinct_count, WEIGHT_WIDTH)?;
        let ranks = match form {
            WeightsForm::Dense => Ranks::Dense(PackedArray::read(&mut reader)?),
            WeightsForm::Sparse => Ranks::Sparse(SparseArray::read(&mut reader, word_count)?),
        };

        let has_every_word = match &ranks {
            Ranks::Dense(ranks) => ranks.len() == word_count,
            // A few bytes could otherwise claim more weights than an edit can hold in memory.
            Ranks::Sparse(_) => word_count <= WEIGHTED_WORDS.max(),
        };
        if !has_every_word {
            return Err(Error::damaged("it does not have one weight for each word"));
        }
        Ok(Self {
            distinct,
            ranks,
            word_count,
        })
    }

    /// The weight of the word that has `index`, or 0 if there is no such word.
    #[inline]
    pub fn get(&self, index: u64) -> u64 {
        let rank = match &self.ranks {
            Ranks::Dense(ranks) => ranks.get(index),
            Ranks::Sparse(ranks) => ranks.get(index),
        };
        let Some(rank) = rank else {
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
        (0..self.word_count).map(|index| self.get(index))
    }
}

/// Each of `weights` once, lightest first. The zeros are not copied, since there may be tens of millions.
fn distinct_weights(weights: &[u64]) -> Vec<u64> {
    let mut distinct: Vec<u64> = weights
        .iter()
        .copied()
        .filter(|&weight| weight > 0)
        .collect();
    if distinct.len() < weights.len() {
        distinct.push(0);
    }
    distinct.sort_unstable();
    distinct.dedup();
    distinct
}

fn write_form(weights: &[u64], distinct: &[u64], form: WeightsForm) -> Vec<u8> {
    let mut section = Vec::new();
    write_le(&mut section, distinct.len() as u64, 8);
    for &weight in distinct {
        write_le(&mut section, weight, WEIGHT_WIDTH);
    }

    let rank = |weight| distinct.partition_point(|other| other < weight) as u64;
    match form {
        WeightsForm::Dense => PackedArray::write(&mut section, weights.iter().map(rank)),
        WeightsForm::Sparse => {
            let weighted = (0..).zip(weights).filter(|&(_, &weight)| weight > 0);
            let entry = |(index, weight)| SparseEntry {
                index,
                value: rank(weight),
            };
            let entries: Vec<SparseEntry> = weighted.map(entry).collect();
            SparseArray::write(&mut section, weights.len() as u64, &entries);
        }
    }
    section
}

/// The `weight` of each of `words`, in order.
pub(crate) fn weigh_each(
    words: &impl Numbered,
    mut weight: impl FnMut(&str) -> u64,
) -> Result<Vec<u64>> {
    let mut weights = zero_weights(words.word_count())?;
    for_each_word(words, |index, word| {
        weights[index as usize] = weight(word);
        Ok(())
    })?;
    Ok(weights)
}

/// A weight of 0 for each of so many words, unless they are too many to have weights.
pub(crate) fn zero_weights(word_count: u64) -> Result<Vec<u64>> {
    if word_count > WEIGHTED_WORDS.max() {
        return Err(Error::over_limit_with(WEIGHTED_WORDS, word_count));
    }
    Ok(vec![0; word_count as usize])
}
