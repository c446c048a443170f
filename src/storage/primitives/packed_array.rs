//! An array of numbers, each in as few bits as the largest needs.

use bytes::Bytes;

use super::integers::{Reader, bits_for, load, put};
use crate::error::{Error, Result};

#[derive(Clone, Debug)]
pub(crate) struct Packed {
    bytes: Bytes,
    len: u64,
    bits: u64,
}

/// So that one eight-byte load holds a value wherever it starts.
const MAX_BITS: u64 = 56;

impl Packed {
    pub fn write(out: &mut Vec<u8>, values: impl Iterator<Item = u64> + Clone) {
        let (len, largest) = values.clone().fold((0, 1), |(len, largest), value| {
            (len + 1, value.max(largest))
        });
        let bits = bits_for(largest);
        assert!(
            u64::from(bits) <= MAX_BITS,
            "packed values count things that are in memory"
        );
        put(out, len, 8);
        put(out, bits.into(), 1);
        let (mut waiting, mut filled) = (0, 0);
        for value in values {
            waiting |= value << filled;
            filled += bits;
            put(out, waiting, filled as usize / 8);
            (waiting, filled) = (waiting >> (filled / 8 * 8), filled % 8);
        }
        put(out, waiting, filled.div_ceil(8) as usize);
    }

    pub fn read(reader: &mut Reader) -> Result<Self> {
        let (len, bits) = (reader.number(8)?, reader.number(1)?);
        if !(1..=MAX_BITS).contains(&bits) {
            return Err(Error::damaged(format!(
                "a number is said to take {bits} bits"
            )));
        }
        Ok(Self {
            bytes: reader.take(len.saturating_mul(bits).div_ceil(8), 1)?,
            len,
            bits,
        })
    }

    pub fn len(&self) -> u64 {
        self.len
    }

    #[inline]
    pub fn get(&self, index: u64) -> Option<u64> {
        let at = (index < self.len).then(|| index * self.bits)?;
        Some(load(&self.bytes, (at / 8) as usize, 8) >> (at % 8) & ((1 << self.bits) - 1))
    }
}
