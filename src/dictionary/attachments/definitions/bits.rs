//! Fields of any number of bits, lowest bit first.

use crate::storage::read_le;

/// The most bits in a field, so that one eight-byte load holds it wherever in a byte it starts.
const MAX_FIELD_BITS: u32 = 56;

/// Appends fields to a vector. The last byte is padded with zeros.
pub(super) struct BitWriter<'a> {
    out: &'a mut Vec<u8>,
    /// How many bits of the last byte are taken, or 0 if all are.
    used_bits: u32,
}

impl<'a> BitWriter<'a> {
    pub fn new(out: &'a mut Vec<u8>) -> Self {
        Self { out, used_bits: 0 }
    }

    /// Appends the lowest `length` bits of `value`.
    pub fn write(&mut self, value: u64, length: u32) {
        for position in 0..length {
            if self.used_bits == 0 {
                self.out.push(0);
            }
            let last = self.out.len() - 1;
            self.out[last] |= ((value >> position) as u8 & 1) << self.used_bits;
            self.used_bits = (self.used_bits + 1) % u8::BITS;
        }
    }
}

/// Takes fields off the front of some bytes.
pub(super) struct BitReader<'a> {
    bytes: &'a [u8],
    position: usize,
}

impl<'a> BitReader<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, position: 0 }
    }

    /// The next `length` bits, if there are so many.
    pub fn read(&mut self, length: u32) -> Option<u64> {
        let end = self.position + length as usize;
        if length > MAX_FIELD_BITS || end.div_ceil(8) > self.bytes.len() {
            return None;
        }
        let window = read_le(self.bytes, self.position / 8, 8) >> (self.position % 8);
        self.position = end;
        Some(window & ((1 << length) - 1))
    }
}
