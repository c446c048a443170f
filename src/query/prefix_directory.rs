//! A jump table from an index to a prefix of its word.
//!
//! To find the word that has an index is to scan the transitions of each state on its path. The states near the start
//! have the most transitions, and the directory skips them.

use std::ops::Range;

use super::numbering::append_suffix;
use crate::automaton::{Numbered, RankedTransition, StateId};

/// The words are divided into about this many parts: a prefix with more than its share is split into longer ones.
const TARGET_PARTS: u64 = 4096;
/// A prefix with this few words is never split, because little is left to scan.
const MAX_UNSPLIT_WORDS: u64 = 16;
/// Splitting stops at about this many prefixes, which bounds the directory's memory.
const MAX_PREFIXES: usize = 1 << 17;
/// The longest prefix, chosen so that a [`DirectoryPrefix`] takes 24 bytes.
const MAX_PREFIX_BYTES: usize = 19;
/// The most bytes that a letter takes in UTF-8.
const MAX_LETTER_BYTES: usize = 4;
/// The room that a word starts with, enough that few have to grow.
const WORD_CAPACITY: usize = 32;

/// Prefixes in order. The last one whose first word is not after a given word is a prefix of that word.
#[derive(Debug)]
pub(crate) struct PrefixDirectory {
    prefixes: Vec<DirectoryPrefix>,
    /// The index of the first word of each prefix.
    first_indexes: Vec<u64>,
    /// For each bucket of indexes, how many prefixes start before it. That leaves few for the binary search.
    bucket_starts: Vec<u32>,
    /// An index shifted right by this many bits is the number of its bucket.
    bucket_shift: u32,
}

/// A prefix, stored inline, with the state that it leads to.
#[derive(Clone, Copy, Debug)]
struct DirectoryPrefix {
    state: StateId,
    /// How many of the `bytes` are used.
    len: u8,
    bytes: [u8; MAX_PREFIX_BYTES],
}

/// A prefix that may still be split, with the indexes of the words that start with it.
struct PendingPrefix {
    prefix: DirectoryPrefix,
    words: Range<u64>,
}

impl PrefixDirectory {
    /// Builds the directory of `automaton`, by splitting prefixes depth first.
    pub fn new(automaton: &impl Numbered) -> Self {
        let words_per_part = automaton.word_count() / TARGET_PARTS;
        let mut prefixes = Vec::new();
        let mut first_indexes = Vec::new();

        let mut pending = vec![PendingPrefix {
            prefix: DirectoryPrefix::empty(automaton.root()),
            words: 0..automaton.word_count(),
        }];
        while let Some(PendingPrefix { prefix, words }) = pending.pop() {
            let word_count = words.end.saturating_sub(words.start);
            let should_split = word_count > words_per_part.max(MAX_UNSPLIT_WORDS)
                && prefix.can_grow()
                && prefixes.len() + pending.len() < MAX_PREFIXES;
            let mut transitions = Vec::new();
            if should_split {
                transitions.extend(automaton.ranked_transitions(prefix.state));
            }

            // A prefix that is split stays only if it is a word itself, which none of the longer ones would cover.
            if transitions.is_empty() || automaton.is_final(prefix.state) {
                prefixes.push(prefix);
                first_indexes.push(words.start);
            }

            let mut end = words.end;
            for transition in transitions.into_iter().rev() {
                let start = words.start.saturating_add(transition.before);
                pending.push(PendingPrefix {
                    prefix: prefix.followed_by(transition),
                    words: start..end,
                });
                end = start;
            }
        }

        let bucket_shift = words_per_part.max(1).ilog2();
        Self {
            bucket_starts: bucket_starts(&first_indexes, bucket_shift, automaton.word_count()),
            bucket_shift,
            prefixes,
            first_indexes,
        }
    }

    /// The word that has `index` in `automaton`, which must be the one that the directory was built from.
    #[inline]
    pub fn word_at(&self, automaton: &impl Numbered, index: u64) -> Option<String> {
        if index >= automaton.word_count() {
            return None;
        }
        let position = self.position_of(index)?;
        let prefix = &self.prefixes[position];

        let mut word = String::with_capacity(WORD_CAPACITY);
        word.push_str(prefix.as_str()?);
        let index_within_prefix = index.wrapping_sub(self.first_indexes[position]);
        append_suffix(automaton, prefix.state, index_within_prefix, &mut word)?;
        Some(word)
    }

    /// The position of the last prefix whose first word is not after word `index`.
    #[inline(always)]
    fn position_of(&self, index: u64) -> Option<usize> {
        let bucket = (index >> self.bucket_shift) as usize;
        let low = self.bucket_starts[bucket] as usize;
        let high = self.bucket_starts[bucket + 1] as usize;

        let in_bucket = self.first_indexes.get(low..high)?;
        let not_after = low + in_bucket.partition_point(|&first| first <= index);
        not_after.checked_sub(1)
    }
}

/// How many of `first_indexes` lie before each bucket, up to the one after the bucket of the last word.
fn bucket_starts(first_indexes: &[u64], bucket_shift: u32, word_count: u64) -> Vec<u32> {
    let last_bucket = word_count >> bucket_shift;
    (0..=last_bucket + 1)
        .map(|bucket| first_indexes.partition_point(|&first| first >> bucket_shift < bucket) as u32)
        .collect()
}

impl DirectoryPrefix {
    fn empty(root: StateId) -> Self {
        Self {
            state: root,
            len: 0,
            bytes: [0; MAX_PREFIX_BYTES],
        }
    }

    /// Whether there is room for any one more letter.
    fn can_grow(&self) -> bool {
        usize::from(self.len) + MAX_LETTER_BYTES <= MAX_PREFIX_BYTES
    }

    /// The prefix that is longer by the letter of `transition`.
    fn followed_by(mut self, transition: RankedTransition) -> Self {
        let unused = &mut self.bytes[self.len.into()..];
        self.len += transition.letter.encode_utf8(unused).len() as u8;
        self.state = transition.target;
        self
    }

    #[inline(always)]
    fn as_str(&self) -> Option<&str> {
        str::from_utf8(&self.bytes[..self.len.into()]).ok()
    }
}
