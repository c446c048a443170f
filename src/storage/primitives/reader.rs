//! A bounds-checked cursor over a section of a file, for reading headers.

use bytes::Bytes;

use super::integers::{MAX_WIDTH, read_le};
use crate::error::{Error, Result};

/// Takes fields off the front of a section, without copying.
pub(crate) struct SectionReader {
    unread: Bytes,
}

impl SectionReader {
    pub fn new(section: Bytes) -> Self {
        Self { unread: section }
    }

    /// Takes the bytes of `count` items of `width` bytes each.
    pub fn take(&mut self, count: u64, width: usize) -> Result<Bytes> {
        let unread = &mut self.unread;
        match count.checked_mul(width as u64) {
            Some(length) if length <= unread.len() as u64 => Ok(unread.split_to(length as usize)),
            _ => Err(Error::damaged("a section ends too soon")),
        }
    }

    /// Takes a little-endian integer of `width` bytes.
    pub fn number(&mut self, width: usize) -> Result<u64> {
        let bytes = self.take(1, width)?;
        Ok(read_le(&bytes, 0, width))
    }

    /// Takes one byte.
    pub fn byte(&mut self) -> Result<u8> {
        Ok(self.number(1)? as u8)
    }

    /// Takes a byte that gives the width of other fields, and checks that an integer can be that wide.
    pub fn width(&mut self) -> Result<usize> {
        let width = usize::from(self.byte()?);
        if !(1..=MAX_WIDTH).contains(&width) {
            let detail = format!("a field is said to take {width} bytes");
            return Err(Error::damaged(detail));
        }
        Ok(width)
    }

    /// The bytes that have not been read.
    pub fn into_rest(self) -> Bytes {
        self.unread
    }

    pub fn is_at_end(&self) -> bool {
        self.unread.is_empty()
    }
}
