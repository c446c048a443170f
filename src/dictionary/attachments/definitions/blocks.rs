//! Numbered records of text, in blocks that are deflated one by one, so that reading a record inflates only its block.

use std::io::{Read, Write};

use bytes::Bytes;
use flate2::Compression;
use flate2::bufread::DeflateDecoder;
use flate2::write::DeflateEncoder;

use crate::error::{Error, Limit, Result};
use crate::storage::{PackedArray, SectionReader};

/// A block ends with the record that brings it to this size, which is that of deflate's window.
const BLOCK_BYTES: usize = 32 << 10;

/// The longest entries of published dictionaries have some hundred kilobytes.
const RECORD_BYTES: Limit = Limit::bytes("the entry has", 16 << 20);

const MAX_BLOCK_BYTES: u64 = BLOCK_BYTES as u64 + RECORD_BYTES.max();

/// What follows each record.
const TERMINATOR: char = '\0';

/// The number of a record, counted from 0 in the order of writing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct RecordId(pub u64);

/// Compresses records as they come, and keeps only the last block as text.
#[derive(Default)]
pub(crate) struct BlockWriter {
    open_block: String,
    record_count: u64,
    /// For each finished block, the number of records up to its end.
    record_ends: Vec<u64>,
    /// For each finished block, where it ends in `deflated`.
    byte_ends: Vec<u64>,
    deflated: Vec<u8>,
}

impl BlockWriter {
    /// Adds a record, which has no U+0000.
    pub fn push(&mut self, record: &str) -> Result<RecordId> {
        if record.len() as u64 > RECORD_BYTES.max() {
            return Err(Error::over_limit_with(RECORD_BYTES, record.len() as u64));
        }
        let id = RecordId(self.record_count);
        self.record_count += 1;
        self.open_block.push_str(record);
        self.open_block.push(TERMINATOR);
        if self.open_block.len() >= BLOCK_BYTES {
            self.close_block()?;
        }
        Ok(id)
    }

    fn close_block(&mut self) -> Result<()> {
        let mut encoder = DeflateEncoder::new(&mut self.deflated, Compression::new(7));
        encoder.write_all(self.open_block.as_bytes())?;
        encoder.finish()?;
        self.open_block.clear();
        self.record_ends.push(self.record_count);
        self.byte_ends.push(self.deflated.len() as u64);
        Ok(())
    }

    /// The bytes that [`Blocks::read`] reads.
    pub fn finish(mut self) -> Result<Vec<u8>> {
        if !self.open_block.is_empty() {
            self.close_block()?;
        }
        let mut bytes = Vec::new();
        PackedArray::write(&mut bytes, self.record_ends.iter().copied());
        PackedArray::write(&mut bytes, self.byte_ends.iter().copied());
        bytes.extend(self.deflated);
        Ok(bytes)
    }
}

/// Blocks that are read in place.
#[derive(Debug)]
pub(super) struct Blocks {
    record_ends: PackedArray,
    byte_ends: PackedArray,
    deflated: Bytes,
}

/// The text of one block.
pub(super) struct Block {
    first_record: u64,
    text: String,
}

impl Block {
    /// Each record with its number.
    pub fn records(&self) -> impl Iterator<Item = (RecordId, &str)> {
        let ids = (self.first_record..).map(RecordId);
        ids.zip(self.text.split_terminator(TERMINATOR))
    }
}

impl Blocks {
    /// Reads the tables of the blocks, and inflates nothing.
    pub fn read(bytes: Bytes) -> Result<Self> {
        let mut reader = SectionReader::new(bytes);
        let record_ends = PackedArray::read(&mut reader)?;
        let byte_ends = PackedArray::read(&mut reader)?;
        if record_ends.len() != byte_ends.len() {
            return Err(damaged_block());
        }
        Ok(Self {
            record_ends,
            byte_ends,
            deflated: reader.into_rest(),
        })
    }

    pub fn record_count(&self) -> u64 {
        end_before(&self.record_ends, self.record_ends.len())
    }

    /// All blocks in order, each checked against the table of records.
    pub fn iter(&self) -> impl Iterator<Item = Result<Block>> {
        (0..self.record_ends.len()).map(|number| {
            let block = self.inflate(number)?;
            let end = block.first_record + block.records().count() as u64;
            if self.record_ends.get(number) != Some(end) {
                return Err(damaged_block());
            }
            Ok(block)
        })
    }

    /// The number of the block that has `record`, by binary search.
    #[cfg(feature = "cli")]
    pub fn block_of(&self, RecordId(record): RecordId) -> u64 {
        let mut candidates = 0..self.record_ends.len();
        while !candidates.is_empty() {
            let middle = candidates.start.midpoint(candidates.end);
            if self.record_ends.get(middle) <= Some(record) {
                candidates.start = middle + 1;
            } else {
                candidates.end = middle;
            }
        }
        candidates.start
    }

    /// The text of the block that has `number`.
    pub fn inflate(&self, number: u64) -> Result<Block> {
        let start = end_before(&self.byte_ends, number) as usize;
        let end = self.byte_ends.get(number).ok_or_else(damaged_block)? as usize;
        let deflated = self.deflated.get(start..end).ok_or_else(damaged_block)?;

        let mut text = String::with_capacity(2 * BLOCK_BYTES);
        let mut decoder = DeflateDecoder::new(deflated).take(MAX_BLOCK_BYTES);
        if decoder.read_to_string(&mut text).is_err() || !text.ends_with(TERMINATOR) {
            return Err(damaged_block());
        }
        let first_record = end_before(&self.record_ends, number);
        Ok(Block { first_record, text })
    }
}

/// Where the block before `number` ends, given where each ends.
fn end_before(ends: &PackedArray, number: u64) -> u64 {
    let previous = number.checked_sub(1);
    previous.and_then(|block| ends.get(block)).unwrap_or(0)
}

fn damaged_block() -> Error {
    Error::damaged("a block of its definitions is unreadable")
}
