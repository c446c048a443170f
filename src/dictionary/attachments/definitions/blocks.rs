//! Numbered records of text, in blocks that are compressed one by one, so that reading a record decodes only its block.

use std::io::Read;
use std::ops::Range;

use bytes::Bytes;
use flate2::bufread::DeflateDecoder;

use super::bits::BitReader;
use super::record::{RECORD_BYTES, RecordId, TERMINATOR};
use super::word_code::WordDecoder;
use crate::error::{Error, Result};
use crate::storage::{PackedArray, SectionReader, StoredAutomaton};

/// A deflated block ends with the record that brings its text to this size, which is that of deflate's window.
pub(super) const DEFLATED_BLOCK_BYTES: usize = 32 << 10;

/// The most text in a block of either coding.
const MAX_BLOCK_BYTES: usize = DEFLATED_BLOCK_BYTES + RECORD_BYTES.max() as usize;

/// The byte that says that the blocks are deflated.
pub(super) const DEFLATED: u8 = 0;
/// The byte that says that the blocks are coded by word numbers.
pub(super) const BY_WORD_NUMBERS: u8 = 1;

/// Blocks that are read in place.
#[derive(Debug)]
pub(super) struct Blocks {
    /// The tables of the coding by word numbers. Without them, the blocks are deflated.
    decoder: Option<WordDecoder>,
    /// For each block, the number of records up to its end.
    record_ends: PackedArray,
    /// For each block, where it ends in `compressed`.
    byte_ends: PackedArray,
    compressed: Bytes,
}

/// A record with its number.
pub(super) struct Record {
    pub id: RecordId,
    pub text: String,
}

impl Blocks {
    /// Reads the tables of the blocks of a dictionary of `words`, and decodes nothing.
    pub fn read(mut reader: SectionReader, words: &StoredAutomaton) -> Result<Self> {
        let decoder = match reader.byte()? {
            DEFLATED => None,
            BY_WORD_NUMBERS => Some(WordDecoder::read(&mut reader, words)?),
            _ => return Err(Error::damaged("its definitions have an unknown coding")),
        };
        let record_ends = PackedArray::read(&mut reader)?;
        let byte_ends = PackedArray::read(&mut reader)?;
        if record_ends.len() != byte_ends.len() {
            return Err(damaged_block());
        }
        Ok(Self {
            decoder,
            record_ends,
            byte_ends,
            compressed: reader.into_rest(),
        })
    }

    /// Checks the tables of the coding.
    pub fn verify_coding(&self) -> Result<()> {
        self.decoder.as_ref().map_or(Ok(()), WordDecoder::verify)
    }

    pub fn block_count(&self) -> u64 {
        self.record_ends.len()
    }

    pub fn record_count(&self) -> u64 {
        let last = extent(&self.record_ends, self.block_count().saturating_sub(1));
        last.map_or(0, |records| records.end)
    }

    /// The number of the block that has `record`, by binary search.
    pub fn block_of(&self, RecordId(record): RecordId) -> u64 {
        let mut candidates = 0..self.block_count();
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

    /// The wanted records of the block that has `number`.
    pub fn decode(&self, number: u64, is_wanted: impl Fn(RecordId) -> bool) -> Result<Vec<Record>> {
        let decode = || {
            let ids = extent(&self.record_ends, number)?;
            let place = extent(&self.byte_ends, number)?;
            let bytes = self
                .compressed
                .get(place.start as usize..place.end as usize)?;
            match &self.decoder {
                Some(decoder) => spell_out(decoder, bytes, ids, is_wanted),
                None => inflate(bytes, ids, is_wanted),
            }
        };
        decode().ok_or_else(damaged_block)
    }
}

fn inflate(
    bytes: &[u8],
    ids: Range<u64>,
    is_wanted: impl Fn(RecordId) -> bool,
) -> Option<Vec<Record>> {
    let mut block = String::with_capacity(2 * DEFLATED_BLOCK_BYTES);
    let mut decoder = DeflateDecoder::new(bytes).take(MAX_BLOCK_BYTES as u64);
    decoder.read_to_string(&mut block).ok()?;

    let mut texts = block.strip_suffix(TERMINATOR)?.split(TERMINATOR);
    let mut records = Vec::new();
    for id in ids.map(RecordId) {
        let text = texts.next()?;
        if is_wanted(id) {
            let text = text.into();
            records.push(Record { id, text });
        }
    }
    texts.next().is_none().then_some(records)
}

fn spell_out(
    decoder: &WordDecoder,
    bytes: &[u8],
    ids: Range<u64>,
    is_wanted: impl Fn(RecordId) -> bool,
) -> Option<Vec<Record>> {
    let mut bits = BitReader::new(bytes);
    let mut room = MAX_BLOCK_BYTES;
    let mut records = Vec::new();
    for id in ids.map(RecordId) {
        if is_wanted(id) {
            let text = decoder.next_record(&mut bits, room)?;
            room -= text.len();
            records.push(Record { id, text });
        } else {
            decoder.skip_record(&mut bits)?;
        }
    }
    Some(records)
}

/// Where the block that has `number` starts and ends, given where each ends. No block is empty.
fn extent(ends: &PackedArray, number: u64) -> Option<Range<u64>> {
    let start = number
        .checked_sub(1)
        .map_or(Some(0), |block| ends.get(block))?;
    Some(start..ends.get(number)?).filter(|range| !range.is_empty())
}

fn damaged_block() -> Error {
    Error::damaged("a block of its definitions is unreadable")
}
