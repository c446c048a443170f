//! Sorts weighted words in bounded memory: runs that fit are sorted by radix, and merged from temporary files.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;
use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, Write};

use crate::automaton::Dag;
use crate::construct::{NullObserver, Sorted};
use crate::error::{InFile, Result};
use crate::progress::Progress;
use crate::storage::{put_varint, varint};

const TEMPORARY: &str = "a temporary file for sorting";

pub(crate) struct Sorter {
    /// Each word, followed by its weight as a varint.
    arena: Vec<u8>,
    entries: Vec<Entry>,
    runs: Vec<File>,
    count: u64,
    /// The most bytes that a run takes in memory.
    budget: usize,
}

#[derive(Clone, Copy)]
struct Entry {
    /// Seven bytes of the word from some depth on, then how many bytes it has from there, up to eight.
    key: u64,
    at: u32,
    len: u32,
}

impl Default for Sorter {
    fn default() -> Self {
        Self::with_budget(160 << 20)
    }
}

#[inline]
fn key(rest: &[u8]) -> u64 {
    match rest.first_chunk() {
        Some(&eight) => u64::from_be_bytes(eight) & !0xFF | 8,
        None => rest
            .iter()
            .zip((1..8).rev())
            .fold(rest.len() as u64, |key, (&byte, place)| {
                key | u64::from(byte) << (8 * place)
            }),
    }
}

impl Sorter {
    pub fn with_budget(budget: usize) -> Self {
        Self {
            arena: Vec::new(),
            entries: Vec::new(),
            runs: Vec::new(),
            count: 0,
            budget,
        }
    }

    #[inline]
    pub fn push(&mut self, word: &str, weight: u64) -> Result<()> {
        self.entries.push(Entry {
            key: key(word.as_bytes()),
            at: self.arena.len() as u32,
            len: word.len() as u32,
        });
        self.arena.extend_from_slice(word.as_bytes());
        put_varint(&mut self.arena, weight);
        self.count += 1;
        if self.arena.len() + size_of_val(&self.entries[..]) >= self.budget {
            self.spill().in_file(TEMPORARY)?;
        }
        Ok(())
    }

    /// Visits the words in order, repeats too.
    pub fn drain(
        mut self,
        progress: &Progress,
        mut visit: impl FnMut(&str, u64) -> Result<()>,
    ) -> Result<()> {
        progress.begin("building", self.count);
        let mut visited = 0_u64;
        let mut visit = |word: &[u8], weight| {
            visited += 1;
            if visited.is_multiple_of(4096) {
                progress.advance(4096)?;
            }
            visit(
                simdutf8::basic::from_utf8(word)
                    .map_err(io::Error::other)
                    .in_file(TEMPORARY)?,
                weight,
            )
        };
        if self.runs.is_empty() {
            self.sort();
            return self
                .records()
                .try_for_each(|(word, weight)| visit(word, weight));
        }
        self.spill().in_file(TEMPORARY)?;
        (self.arena, self.entries) = Default::default();

        let mut runs: Vec<_> = self
            .runs
            .into_iter()
            .map(|run| BufReader::with_capacity(1 << 16, run))
            .collect();
        let mut heads = BinaryHeap::new();
        for (run, reader) in runs.iter_mut().enumerate() {
            let mut word = Vec::new();
            heads.extend(
                read_record(reader, &mut word)
                    .in_file(TEMPORARY)?
                    .map(|weight| Reverse((word, weight, run))),
            );
        }
        while let Some(mut head) = heads.peek_mut() {
            let (word, weight, run) = &mut head.0;
            visit(word, *weight)?;
            match read_record(&mut runs[*run], word).in_file(TEMPORARY)? {
                Some(next) => *weight = next,
                None => drop(PeekMut::pop(head)),
            }
        }
        Ok(())
    }

    /// The minimal automaton of the words, whatever their letters.
    pub fn into_dag(self, progress: &Progress) -> Result<Dag> {
        let mut sorted = Sorted::new(NullObserver);
        self.drain(progress, |word, _| {
            sorted.add(word);
            Ok(())
        })?;
        Ok(sorted.finish())
    }

    fn records(&self) -> impl Iterator<Item = (&[u8], u64)> {
        self.entries.iter().map(|entry| {
            let (start, mut end) = (entry.at as usize, (entry.at + entry.len) as usize);
            (
                &self.arena[start..end],
                varint(&self.arena, &mut end).unwrap_or(0),
            )
        })
    }

    /// Sorts by the keys, then each group of equal keys by the next seven bytes, and so on.
    fn sort(&mut self) {
        let mut groups = vec![(0..self.entries.len(), 0)];
        while let Some((group, depth)) = groups.pop() {
            let entries = &mut self.entries[group.clone()];
            if depth > 0 {
                for entry in entries.iter_mut() {
                    entry.key = key(
                        &self.arena[entry.at as usize + depth..(entry.at + entry.len) as usize]
                    );
                }
            }
            entries.sort_unstable_by_key(|entry| entry.key);
            let mut start = group.start;
            for same in entries.chunk_by(|a, b| a.key == b.key) {
                if same.len() > 1 && same[0].key & 0xFF == 8 {
                    groups.push((start..start + same.len(), depth + 7));
                }
                start += same.len();
            }
        }
    }

    #[cold]
    fn spill(&mut self) -> io::Result<()> {
        self.sort();
        let mut run = BufWriter::with_capacity(1 << 16, tempfile::tempfile()?);
        for (word, weight) in self.records() {
            // The lowest bit says whether a weight follows.
            run.write_all(&((word.len() as u32) << 1 | u32::from(weight > 0)).to_le_bytes())?;
            run.write_all(word)?;
            run.write_all(&weight.to_le_bytes()[..if weight > 0 { 8 } else { 0 }])?;
        }
        let mut run = run.into_inner()?;
        run.rewind()?;
        self.runs.push(run);
        self.arena.clear();
        self.entries.clear();
        Ok(())
    }
}

/// Reads the next word of a run into `word`, and returns its weight.
fn read_record(run: &mut BufReader<File>, word: &mut Vec<u8>) -> io::Result<Option<u64>> {
    if run.fill_buf()?.is_empty() {
        return Ok(None);
    }
    let (mut head, mut weight) = ([0; 4], [0; 8]);
    run.read_exact(&mut head)?;
    word.resize(u32::from_le_bytes(head) as usize >> 1, 0);
    run.read_exact(word)?;
    run.read_exact(&mut weight[..usize::from(head[0] & 1) * 8])?;
    Ok(Some(u64::from_le_bytes(weight)))
}
