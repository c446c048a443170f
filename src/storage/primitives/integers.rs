//! Little-endian numbers in and out of bytes.

use bytes::Bytes;

use crate::automaton::InitialState;
use crate::error::{Error, Result};

/// The bits that `value` needs.
pub(crate) fn bits_for(value: u64) -> u32 {
    u64::BITS - value.leading_zeros()
}

/// The bytes that `value` needs; at least one.
pub(crate) fn bytes_for(value: u64) -> usize {
    bits_for(value).div_ceil(8).max(1) as usize
}

/// Appends the low `width` bytes of `value`.
#[inline]
pub(crate) fn put(out: &mut Vec<u8>, value: u64, width: usize) {
    out.extend_from_slice(&value.to_le_bytes()[..width]);
}

/// Appends `value` seven bits a byte, lowest first, with the top bit set on all bytes but the last.
pub(crate) fn put_varint(out: &mut Vec<u8>, mut value: u64) {
    while value >= 0x80 {
        out.push(value as u8 | 0x80);
        value >>= 7;
    }
    out.push(value as u8);
}

/// Reads what [`put_varint`] wrote at `at`, and moves past it.
#[inline]
pub(crate) fn varint(bytes: &[u8], at: &mut usize) -> Option<u64> {
    let mut value = 0;
    for shift in (0..64).step_by(7) {
        let byte = *bytes.get(*at)?;
        *at += 1;
        value |= u64::from(byte & 0x7F) << shift;
        if byte < 0x80 {
            return Some(value);
        }
    }
    None
}

/// The number of `width` bytes, from 1 to 8, at `at`. Bytes past the end count as zero.
#[inline(always)]
pub(crate) fn load(bytes: &[u8], at: usize, width: usize) -> u64 {
    let eight = match bytes
        .get(at..at.wrapping_add(8))
        .and_then(<[u8]>::first_chunk)
    {
        Some(chunk) => u64::from_le_bytes(*chunk),
        None => load_near_end(bytes, at),
    };
    eight & u64::MAX >> (64 - 8 * width)
}

#[cold]
fn load_near_end(bytes: &[u8], at: usize) -> u64 {
    bytes
        .iter()
        .skip(at)
        .rev()
        .fold(0, |value, &byte| value << 8 | u64::from(byte))
}

/// Takes fields off the front of a section.
pub(crate) struct Reader(pub Bytes);

impl Reader {
    /// `count` items of `width` bytes.
    pub fn take(&mut self, count: u64, width: usize) -> Result<Bytes> {
        let length = count
            .checked_mul(width as u64)
            .filter(|&length| length <= self.0.len() as u64);
        Ok(self
            .0
            .split_to(length.ok_or_else(|| Error::damaged("a section ends too soon"))? as usize))
    }

    pub fn number(&mut self, width: usize) -> Result<u64> {
        Ok(load(&self.take(1, width)?, 0, width))
    }

    /// A byte that gives the width of other fields.
    pub fn width(&mut self) -> Result<usize> {
        match self.number(1)? {
            width @ 1..=8 => Ok(width as usize),
            width => Err(Error::damaged(format!(
                "a field is said to take {width} bytes"
            ))),
        }
    }
}

/// What the bytes of a stored automaton are spent on, in bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Breakdown {
    pub letters: u64,
    pub pointers: u64,
    pub flags: u64,
    pub counts: u64,
}

/// An automaton in some layout.
pub(crate) struct Written {
    pub bytes: Vec<u8>,
    /// Its initial states, under the ids that the layout gives them.
    pub starts: Vec<InitialState>,
    pub breakdown: Breakdown,
}
