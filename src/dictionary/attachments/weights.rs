//! A weight for each word, by its index: a sorted table of the distinct weights, and each word's place in it.

use bytes::Bytes;

use crate::automaton::Numbered;
use crate::error::{Error, Result};
use crate::query::each_word;
use crate::storage::{Packed, Reader, load, put};

#[derive(Debug)]
pub(crate) struct Weights {
    values: Bytes,
    places: Packed,
}

impl Weights {
    pub(in crate::dictionary) fn write(weights: &[u64]) -> Vec<u8> {
        let mut values = weights.to_vec();
        values.sort_unstable();
        values.dedup();
        let mut bytes = Vec::new();
        put(&mut bytes, values.len() as u64, 8);
        for &value in &values {
            put(&mut bytes, value, 8);
        }
        Packed::write(
            &mut bytes,
            weights
                .iter()
                .map(|weight| values.partition_point(|value| value < weight) as u64),
        );
        bytes
    }

    pub(in crate::dictionary) fn read(section: Bytes, words: u64) -> Result<Self> {
        let mut reader = Reader(section);
        let count = reader.number(8)?;
        let weights = Self {
            values: reader.take(count, 8)?,
            places: Packed::read(&mut reader)?,
        };
        if weights.places.len() != words {
            return Err(Error::damaged("it does not have one weight for each word"));
        }
        Ok(weights)
    }

    #[inline]
    pub fn get(&self, index: u64) -> u64 {
        self.places.get(index).map_or(0, |place| {
            load(&self.values, (place as usize).saturating_mul(8), 8)
        })
    }

    pub fn heaviest(&self) -> u64 {
        load(&self.values, self.values.len().saturating_sub(8), 8)
    }

    /// Every word's weight, in order.
    pub fn iter(&self) -> impl Iterator<Item = u64> {
        (0..self.places.len()).map(|index| self.get(index))
    }
}

/// The `weight` of each of `words`, in order.
pub(crate) fn weigh_each(
    words: &impl Numbered,
    mut weight: impl FnMut(&str) -> u64,
) -> Result<Vec<u64>> {
    if words.words() > 1 << 28 {
        return Err(Error::limit("at most 2^28 words can have weights"));
    }
    let mut weights = Vec::with_capacity(words.words() as usize);
    each_word(words, |_, word| {
        weights.push(weight(word));
        Ok(())
    })?;
    Ok(weights)
}
