//! An external merge sort of weighted words, in bounded memory. Each run is sorted by a most-significant-digit radix
//! sort whose digits are seven bytes wide.

use std::io;
use std::ops::Range;

use super::run_file::{RUN_FILE_NAME, RunFile, merge_runs};
use crate::automaton::Dag;
use crate::construct::{NullObserver, SortedConstruction};
use crate::error::{InFile, Result};
use crate::progress::Progress;
use crate::storage::{read_varint, write_varint};

/// The bytes that a run may take in memory, unless the caller says otherwise.
const DEFAULT_BUDGET: usize = 160 << 20;

/// The bytes of a word that one [`SortKey`] has.
const KEY_BYTES: usize = 7;

/// Progress is reported once in so many words.
const WORDS_PER_REPORT: u64 = 4096;

/// Takes words in any order, and gives them back in code point order.
pub(crate) struct Sorter {
    /// Each word of the current run, followed by its weight as a varint.
    arena: Vec<u8>,
    /// The words of the current run, which are sorted in place of their bytes.
    slots: Vec<Slot>,
    /// The runs that did not fit in memory.
    runs: Vec<RunFile>,
    word_count: u64,
    /// The most bytes that a run takes in memory.
    budget: usize,
}

/// Where a word lies in the arena, with the key by which it is being sorted.
#[derive(Clone, Copy)]
struct Slot {
    key: SortKey,
    start: u32,
    length: u32,
}

impl Slot {
    fn bytes(self) -> Range<usize> {
        self.start as usize..(self.start + self.length) as usize
    }
}

/// Seven bytes of a word from some depth on. The lowest byte is how many bytes the word has from there, up to eight,
/// so that a word sorts before its own extension by zeros.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct SortKey(u64);

impl SortKey {
    const LENGTH_MASK: u64 = 0xFF;
    /// The length of a word that goes on beyond its key.
    const GOES_ON: u64 = KEY_BYTES as u64 + 1;

    #[inline]
    fn of(rest: &[u8]) -> Self {
        if let Some(&eight) = rest.first_chunk() {
            return Self(u64::from_be_bytes(eight) & !Self::LENGTH_MASK | Self::GOES_ON);
        }
        let mut key = rest.len() as u64;
        for (&byte, place) in rest.iter().zip((1..KEY_BYTES + 1).rev()) {
            key |= u64::from(byte) << (8 * place);
        }
        Self(key)
    }

    fn word_goes_on(self) -> bool {
        self.0 & Self::LENGTH_MASK == Self::GOES_ON
    }
}

/// Slots whose words agree in their first `depth` bytes, and are yet to be sorted by the rest.
struct Bucket {
    slots: Range<usize>,
    depth: usize,
}

impl Default for Sorter {
    fn default() -> Self {
        Self::with_budget(DEFAULT_BUDGET)
    }
}

impl Sorter {
    /// A sorter that moves its words to a temporary file whenever they take `budget` bytes.
    pub fn with_budget(budget: usize) -> Self {
        Self {
            arena: Vec::new(),
            slots: Vec::new(),
            runs: Vec::new(),
            word_count: 0,
            budget,
        }
    }

    #[inline]
    pub fn push(&mut self, word: &str, weight: u64) -> Result<()> {
        self.slots.push(Slot {
            key: SortKey::of(word.as_bytes()),
            start: self.arena.len() as u32,
            length: word.len() as u32,
        });
        self.arena.extend_from_slice(word.as_bytes());
        write_varint(&mut self.arena, weight);
        self.word_count += 1;

        if self.arena.len() + size_of_val(&self.slots[..]) >= self.budget {
            self.spill()?;
        }
        Ok(())
    }

    /// Visits the words in order with their weights, repeats too.
    pub fn drain(
        mut self,
        progress: &Progress,
        mut visit: impl FnMut(&str, u64) -> Result<()>,
    ) -> Result<()> {
        progress.begin("building", self.word_count);
        let mut visited = 0_u64;
        let mut visit_bytes = |word: &[u8], weight| {
            visited += 1;
            if visited.is_multiple_of(WORDS_PER_REPORT) {
                progress.advance(WORDS_PER_REPORT)?;
            }
            let word = simdutf8::basic::from_utf8(word).map_err(io::Error::other);
            visit(word.in_file(RUN_FILE_NAME)?, weight)
        };

        if self.runs.is_empty() {
            self.sort();
            for (word, weight) in self.records() {
                visit_bytes(word, weight)?;
            }
            return Ok(());
        }
        self.spill()?;
        // The automaton that the visitor builds can use this memory.
        drop(self.arena);
        drop(self.slots);
        merge_runs(self.runs, visit_bytes)
    }

    /// The minimal automaton of the words, whatever their letters.
    pub fn into_dag(self, progress: &Progress) -> Result<Dag> {
        let mut sorted = SortedConstruction::new(NullObserver);
        self.drain(progress, |word, _| {
            sorted.add(word);
            Ok(())
        })?;
        Ok(sorted.finish())
    }

    /// Each word of the current run with its weight, in the order of the slots.
    fn records(&self) -> impl Iterator<Item = (&[u8], u64)> {
        self.slots.iter().map(|slot| {
            let mut weight_offset = slot.bytes().end;
            let weight = read_varint(&self.arena, &mut weight_offset).unwrap_or(0);
            (&self.arena[slot.bytes()], weight)
        })
    }

    /// Sorts the slots by their keys, then each bucket of equal keys by the next seven bytes, and so on.
    fn sort(&mut self) {
        let mut buckets = vec![Bucket {
            slots: 0..self.slots.len(),
            depth: 0,
        }];
        while let Some(bucket) = buckets.pop() {
            let slots = &mut self.slots[bucket.slots.clone()];
            if bucket.depth > 0 {
                for slot in slots.iter_mut() {
                    let word = slot.bytes();
                    slot.key = SortKey::of(&self.arena[word.start + bucket.depth..word.end]);
                }
            }
            slots.sort_unstable_by_key(|slot| slot.key);

            let mut start = bucket.slots.start;
            for tied in slots.chunk_by(|a, b| a.key == b.key) {
                if tied.len() > 1 && tied[0].key.word_goes_on() {
                    buckets.push(Bucket {
                        slots: start..start + tied.len(),
                        depth: bucket.depth + KEY_BYTES,
                    });
                }
                start += tied.len();
            }
        }
    }

    /// Sorts the current run, and moves it to a file.
    #[cold]
    fn spill(&mut self) -> Result<()> {
        self.sort();
        let run = RunFile::write(self.records()).in_file(RUN_FILE_NAME)?;
        self.runs.push(run);
        self.arena.clear();
        self.slots.clear();
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn sorting_through_files_gives_the_sorted_list(
            mut list in prop::collection::vec(("[a\0ç]{0,20}", 0..300_u64), 0..100),
            budget in 200..4000_usize,
        ) {
            let mut sorter = Sorter::with_budget(budget);
            for (word, weight) in &list {
                sorter.push(word, *weight).unwrap();
            }
            let mut drained = Vec::new();
            let keep = |word: &str, weight| {
                drained.push((word.to_owned(), weight));
                Ok(())
            };
            sorter.drain(&Progress::default(), keep).unwrap();

            prop_assert!(drained.is_sorted_by_key(|(word, _)| word), "{:?}", drained);
            // Repeats of a word may come in any order.
            drained.sort();
            list.sort();
            prop_assert_eq!(drained, list);
        }
    }
}
