//! A bit-packed array of integers, each in as many bits as the largest needs.
//!
//! ```text
//! ┌────────────┬───────────────────┬──────────────────────────┐
//! │ u64 length │ u8 bits per value │ values, lowest bit first │
//! └────────────┴───────────────────┴──────────────────────────┘
//! ```

use bytes::Bytes;

use super::integers::{MAX_WIDTH, bits_for, read_le, write_le};
use super::reader::SectionReader;
use crate::error::{Error, Result};

/// The bytes of the field that holds the number of values.
const LENGTH_WIDTH: usize = 8;

/// The most bits in a value, so that one eight-byte load holds it wherever in a byte it starts.
const MAX_VALUE_BITS: u64 = 56;

/// A bit-packed array that is read in place.
#[derive(Clone, Debug)]
pub(crate) struct PackedArray {
    bytes: Bytes,
    len: u64,
    value_bits: u64,
}

impl PackedArray {
    /// Appends `values` as a packed array. It goes over them twice.
    pub fn write(out: &mut Vec<u8>, values: impl Iterator<Item = u64> + Clone) {
        let mut len = 0;
        let mut largest = 0;
        for value in values.clone() {
            len += 1;
            largest = largest.max(value);
        }
        let value_bits = bits_for(largest).max(1);
        assert!(
            u64::from(value_bits) <= MAX_VALUE_BITS,
            "packed values count things that are in memory"
        );
        write_le(out, len, LENGTH_WIDTH);
        out.push(value_bits as u8);

        // Between values, the buffer holds the bits that do not fill a byte.
        let mut buffer = 0;
        let mut buffered_bits = 0;
        for value in values {
            buffer |= value << buffered_bits;
            buffered_bits += value_bits;

            let whole_bytes = buffered_bits / u8::BITS;
            write_le(out, buffer, whole_bytes as usize);
            buffer >>= whole_bytes * u8::BITS;
            buffered_bits %= u8::BITS;
        }
        if buffered_bits > 0 {
            out.push(buffer as u8);
        }
    }

    /// Takes a packed array off the front of `reader`.
    pub fn read(reader: &mut SectionReader) -> Result<Self> {
        let len = reader.number(LENGTH_WIDTH)?;
        let value_bits = u64::from(reader.byte()?);
        if !(1..=MAX_VALUE_BITS).contains(&value_bits) {
            let detail = format!("a number is said to take {value_bits} bits");
            return Err(Error::damaged(detail));
        }

        let byte_count = len.saturating_mul(value_bits).div_ceil(8);
        Ok(Self {
            bytes: reader.take(byte_count, 1)?,
            len,
            value_bits,
        })
    }

    pub fn len(&self) -> u64 {
        self.len
    }

    /// The value at `index`, in constant time.
    #[inline]
    pub fn get(&self, index: u64) -> Option<u64> {
        if index >= self.len {
            return None;
        }
        let first_bit = index * self.value_bits;
        let window = read_le(&self.bytes, (first_bit / 8) as usize, MAX_WIDTH);
        let mask = (1 << self.value_bits) - 1;
        Some((window >> (first_bit % 8)) & mask)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn values_of_any_width_are_read_back(
            random in prop::collection::vec(any::<u64>(), 0..40),
            bits in 1..=MAX_VALUE_BITS,
        ) {
            let values: Vec<u64> = random.iter().map(|value| value >> (64 - bits)).collect();
            let mut bytes = Vec::new();
            PackedArray::write(&mut bytes, values.iter().copied());

            let array = PackedArray::read(&mut SectionReader::new(bytes.into())).unwrap();
            let read_back: Vec<u64> = (0..).map_while(|index| array.get(index)).collect();
            prop_assert_eq!(read_back, values);
        }
    }
}
