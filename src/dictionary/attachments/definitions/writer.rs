//! Writes records into blocks, in one of two codings.

use std::io::Write;

use flate2::Compression;
use flate2::write::DeflateEncoder;

use super::blocks::{BY_WORD_NUMBERS, DEFLATED, DEFLATED_BLOCK_BYTES};
use super::record::{RECORD_BYTES, RecordId, TERMINATOR};
use super::word_code::WordEncoder;
use crate::automaton::CountedDag;
use crate::error::{Error, Result};
use crate::storage::PackedArray;

/// Higher levels take much longer on text, and save under one percent.
const DEFLATE_LEVEL: u32 = 7;

/// A block that is coded by word numbers ends with the record that brings its text to this size. It learns nothing
/// from its earlier records, so it need only be large beside its two offsets.
const WORD_CODED_BLOCK_BYTES: usize = 4 << 10;

/// How the text of definitions is compressed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum TextCoding {
    /// Suits any text, and compresses it as it comes.
    #[default]
    Deflate,
    /// Is smaller where the text is made of the dictionary's own words, but holds all of it until the end.
    WordNumbers,
}

/// Takes records in order, and numbers them.
#[derive(Default)]
pub(crate) struct BlockWriter {
    coding: TextCoding,
    /// The records that are not compressed yet.
    waiting: Vec<String>,
    waiting_bytes: usize,
    finished: FinishedBlocks,
}

#[derive(Default)]
struct FinishedBlocks {
    record_count: u64,
    record_ends: Vec<u64>,
    byte_ends: Vec<u64>,
    compressed: Vec<u8>,
}

impl FinishedBlocks {
    /// Notes that the latest bytes are a block of `record_count` records.
    fn end_block(&mut self, record_count: usize) {
        self.record_count += record_count as u64;
        self.record_ends.push(self.record_count);
        self.byte_ends.push(self.compressed.len() as u64);
    }
}

impl BlockWriter {
    pub fn new(coding: TextCoding) -> Self {
        Self {
            coding,
            ..Self::default()
        }
    }

    /// Adds a record, which has no terminator.
    pub fn push(&mut self, record: &str) -> Result<RecordId> {
        if record.len() as u64 > RECORD_BYTES.max() {
            return Err(Error::over_limit_with(RECORD_BYTES, record.len() as u64));
        }
        let id = RecordId(self.finished.record_count + self.waiting.len() as u64);
        self.waiting.push(record.into());
        self.waiting_bytes += record.len() + TERMINATOR.len();
        if self.coding == TextCoding::Deflate && self.waiting_bytes >= DEFLATED_BLOCK_BYTES {
            self.deflate_waiting()?;
        }
        Ok(id)
    }

    /// Appends the blocks and their tables to the section of a dictionary of `words`.
    pub(super) fn finish(mut self, words: &CountedDag, out: &mut Vec<u8>) -> Result<()> {
        match self.coding {
            TextCoding::Deflate => {
                out.push(DEFLATED);
                self.deflate_waiting()?;
            }
            TextCoding::WordNumbers => {
                out.push(BY_WORD_NUMBERS);
                self.code_waiting(words, out)?;
            }
        }
        PackedArray::write(out, self.finished.record_ends.iter().copied());
        PackedArray::write(out, self.finished.byte_ends.iter().copied());
        out.extend(self.finished.compressed);
        Ok(())
    }

    fn deflate_waiting(&mut self) -> Result<()> {
        if self.waiting.is_empty() {
            return Ok(());
        }
        let text = self.waiting.join(TERMINATOR) + TERMINATOR;
        let level = Compression::new(DEFLATE_LEVEL);
        let mut encoder = DeflateEncoder::new(&mut self.finished.compressed, level);
        encoder.write_all(text.as_bytes())?;
        encoder.finish()?;
        self.finished.end_block(self.waiting.len());
        self.waiting.clear();
        self.waiting_bytes = 0;
        Ok(())
    }

    /// Codes all records by word numbers, and appends the tables of the code to `tables`.
    fn code_waiting(&mut self, words: &CountedDag, tables: &mut Vec<u8>) -> Result<()> {
        let encoder = WordEncoder::new(&self.waiting, words, tables)?;
        let mut start = 0;
        let mut block_bytes = 0;
        for (end, record) in (1..).zip(&self.waiting) {
            block_bytes += record.len() + TERMINATOR.len();
            if block_bytes >= WORD_CODED_BLOCK_BYTES || end == self.waiting.len() {
                let block = &self.waiting[start..end];
                encoder.encode(block, words, &mut self.finished.compressed);
                self.finished.end_block(block.len());
                start = end;
                block_bytes = 0;
            }
        }
        Ok(())
    }
}
