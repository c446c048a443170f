//! Bit fields in a string of bytes, with the least significant bit first.
//!
//! A field is moved as one 64-bit word that starts at a whole byte, so it can be up to [`MAX_FIELD_BITS`] wide.

use crate::storage::read_le;

/// The widest field, in whole bytes, that fits in 64 bits at any offset within a byte.
const MAX_FIELD_BITS: u32 = 56;

/// Appends fields to a string of bytes.
#[derive(Default)]
pub struct BitWriter {
    bytes: Vec<u8>,
    /// How many bits have been written, padding included.
    position: usize,
}

impl BitWriter {
    /// Writes `value` in a field of so many `bits`.
    pub fn put(&mut self, value: u64, bits: u32) {
        debug_assert!(bits <= MAX_FIELD_BITS, "a field of {bits} bits is too wide");
        debug_assert!(value >> bits == 0, "{value} does not fit in {bits} bits");
        let first_byte = self.position / 8;
        let shifted = (value << (self.position % 8)).to_le_bytes();

        self.position += bits as usize;
        self.bytes.resize(self.position.div_ceil(8), 0);
        for (byte, new_bits) in self.bytes[first_byte..].iter_mut().zip(shifted) {
            *byte |= new_bits;
        }
    }

    pub fn put_byte(&mut self, value: u8) {
        self.put(value.into(), u8::BITS);
    }

    pub fn put_flag(&mut self, is_set: bool) {
        self.put(is_set.into(), 1);
    }

    /// Pads with zeros to a whole byte.
    pub fn align(&mut self) {
        self.position = 8 * self.bytes.len();
    }

    pub fn bit_count(&self) -> usize {
        self.position
    }

    pub fn byte_count(&self) -> usize {
        self.bytes.len()
    }

    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }
}

/// Takes fields from a string of bytes. Past its end, it reads zeros.
#[derive(Clone, Copy)]
pub struct BitReader<'a> {
    bytes: &'a [u8],
    /// The offset of the next bit.
    position: usize,
}

impl<'a> BitReader<'a> {
    /// Starts at the byte that has this `offset`.
    pub fn at(bytes: &'a [u8], offset: usize) -> Self {
        let position = 8 * offset;
        Self { bytes, position }
    }

    /// Reads a field of so many `bits`. A field of no bits is 0.
    #[inline]
    pub fn take(&mut self, bits: u32) -> u64 {
        let word = read_le(self.bytes, self.position / 8, size_of::<u64>());
        let value = (word >> (self.position % 8)) & ((1 << bits) - 1);
        self.position += bits as usize;
        value
    }

    pub fn take_byte(&mut self) -> u8 {
        self.take(u8::BITS) as u8
    }

    #[inline]
    pub fn take_flag(&mut self) -> bool {
        self.take(1) == 1
    }

    /// Skips to a whole byte, and returns its offset.
    #[inline]
    pub fn align(&mut self) -> usize {
        self.position = self.position.next_multiple_of(8);
        self.position / 8
    }
}
