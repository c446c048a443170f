//! Fields of any number of bits up to 56, lowest bit first.

use crate::storage::load;

#[derive(Default)]
pub struct BitWriter {
    pub bytes: Vec<u8>,
    bits: usize,
}

impl BitWriter {
    pub fn put(&mut self, value: u64, bits: u32) {
        debug_assert!(value >> bits == 0, "{value} does not fit in {bits} bits");
        let first = self.bits / 8;
        let shifted = (value << (self.bits % 8)).to_le_bytes();
        self.bits += bits as usize;
        self.bytes.resize(self.bits.div_ceil(8), 0);
        for (byte, bits) in self.bytes[first..].iter_mut().zip(shifted) {
            *byte |= bits;
        }
    }

    /// Pads to a whole byte.
    pub fn align(&mut self) {
        self.bits = 8 * self.bytes.len();
    }

    pub fn position(&self) -> usize {
        self.bits
    }
}

#[derive(Clone, Copy)]
pub struct BitReader<'a> {
    bytes: &'a [u8],
    bits: usize,
}

impl<'a> BitReader<'a> {
    pub fn at(bytes: &'a [u8], byte: usize) -> Self {
        Self {
            bytes,
            bits: 8 * byte,
        }
    }

    #[inline]
    pub fn take(&mut self, bits: u32) -> u64 {
        let value = load(self.bytes, self.bits / 8, 8) >> (self.bits % 8) & ((1 << bits) - 1);
        self.bits += bits as usize;
        value
    }

    /// A bit that is stored only if `is_stored`.
    #[inline]
    pub fn flag(&mut self, is_stored: bool) -> bool {
        self.take(is_stored.into()) == 1
    }

    /// Skips to a whole byte, and returns its offset.
    #[inline]
    pub fn align(&mut self) -> usize {
        self.bits = self.bits.next_multiple_of(8);
        self.bits / 8
    }
}
