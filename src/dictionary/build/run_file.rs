//! The temporary files of the external merge sort. Each holds one sorted run of weighted words.
//!
//! A record is four bytes of header, the word, and eight bytes of weight unless that is 0. The header is twice the
//! word's length, plus 1 if a weight follows.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;
use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, Write};

use crate::error::{InFile, Result};

/// How an error names a run's file, which has no path.
pub(super) const RUN_FILE_NAME: &str = "a temporary file for sorting";

const BUFFER_SIZE: usize = 1 << 16;

/// A sorted run in a file that vanishes when it is closed.
pub(super) struct RunFile(File);

/// The next record of a run that is being merged. Records are ordered by their words.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Head {
    word: Vec<u8>,
    weight: u64,
    run: usize,
}

impl RunFile {
    /// Writes `records`, which are pairs of a word and its weight in order.
    pub fn write<'a>(records: impl Iterator<Item = (&'a [u8], u64)>) -> io::Result<Self> {
        let mut out = BufWriter::with_capacity(BUFFER_SIZE, tempfile::tempfile()?);
        for (word, weight) in records {
            let has_weight = weight > 0;
            let header = (word.len() as u32) << 1 | u32::from(has_weight);
            out.write_all(&header.to_le_bytes())?;
            out.write_all(word)?;
            if has_weight {
                out.write_all(&weight.to_le_bytes())?;
            }
        }
        let mut file = out.into_inner()?;
        file.rewind()?;
        Ok(Self(file))
    }
}

/// A k-way merge with a heap: visits the records of all `runs` in order.
pub(super) fn merge_runs(
    runs: Vec<RunFile>,
    mut visit: impl FnMut(&[u8], u64) -> Result<()>,
) -> Result<()> {
    let mut readers = Vec::new();
    let mut heads = BinaryHeap::new();
    for (run, RunFile(file)) in runs.into_iter().enumerate() {
        let mut reader = BufReader::with_capacity(BUFFER_SIZE, file);
        let mut word = Vec::new();
        if let Some(weight) = read_record(&mut reader, &mut word).in_file(RUN_FILE_NAME)? {
            heads.push(Reverse(Head { word, weight, run }));
        }
        readers.push(reader);
    }

    while let Some(mut smallest) = heads.peek_mut() {
        let Reverse(head) = &mut *smallest;
        visit(&head.word, head.weight)?;
        match read_record(&mut readers[head.run], &mut head.word).in_file(RUN_FILE_NAME)? {
            Some(weight) => head.weight = weight,
            None => drop(PeekMut::pop(smallest)),
        }
    }
    Ok(())
}

/// Reads the next word of a run into `word`, and returns its weight. Returns `None` at the end of the run.
fn read_record(run: &mut BufReader<File>, word: &mut Vec<u8>) -> io::Result<Option<u64>> {
    if run.fill_buf()?.is_empty() {
        return Ok(None);
    }
    let mut header = [0; 4];
    run.read_exact(&mut header)?;
    let header = u32::from_le_bytes(header);

    word.resize(header as usize >> 1, 0);
    run.read_exact(word)?;

    let mut weight = [0; 8];
    if header & 1 == 1 {
        run.read_exact(&mut weight)?;
    }
    Ok(Some(u64::from_le_bytes(weight)))
}
