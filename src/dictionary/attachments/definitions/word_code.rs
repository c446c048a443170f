//! Codes text by the numbers of its words, as Lucchesi and Kowaltowski (1992) propose: the dictionary's automaton is
//! a perfect hash function, so it is the code's vocabulary at no further cost.
//!
//! A second automaton numbers the tokens that are not words. The commonest tokens are ranked, and written in an
//! Elias-like code of their rank; under Zipf's law, each length of rank is about equally likely.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::bits::{BitReader, BitWriter};
use super::record::{TERMINATOR, tokens};
use crate::automaton::{CountedDag, Numbered};
use crate::dictionary::attachments::embedded::{read_automaton, write_automaton};
use crate::error::Result;
use crate::query::{index_of, word_at};
use crate::storage::{
    Layout, PackedArray, SectionReader, StoredAutomaton, bits_for, decode_and_verify,
};

/// The bits with which each token starts. They are its class: how many bits of its rank follow.
const CLASS_BITS: u32 = 4;

/// The class of a token that has no rank. Its symbol follows.
const UNRANKED: u64 = (1 << CLASS_BITS) - 1;

/// As many ranks as the other classes can hold. Ranks count from 1.
const MAX_RANKED: usize = (1 << UNRANKED) - 1;

/// The terminator sorts before every other token, and so has the first symbol.
const TERMINATOR_SYMBOL: u64 = 0;

/// The code of each token of some records.
pub(super) struct WordEncoder<'a> {
    codes: FxHashMap<&'a str, Code>,
}

/// The bits of one token, lowest first.
#[derive(Clone, Copy)]
struct Code {
    value: u64,
    length: u32,
}

impl<'a> WordEncoder<'a> {
    /// Counts the tokens of `records`, and appends the tables that [`WordDecoder::read`] reads.
    pub fn new(records: &'a [String], words: &CountedDag, out: &mut Vec<u8>) -> Result<Self> {
        let mut counts: FxHashMap<&str, u64> = FxHashMap::from_iter([(TERMINATOR, 0)]);
        for token in records.iter().flat_map(|record| tokens(record, words)) {
            *counts.entry(token).or_default() += 1;
        }
        let mut others: Vec<String> = counts.keys().map(|&token| token.into()).collect();
        others.retain(|token| index_of(words, token).is_none());
        others.sort_unstable();
        let symbol_of = |token: &str| match index_of(words, token) {
            Some(index) => others.len() as u64 + index,
            None => others.partition_point(|other| other.as_str() < token) as u64,
        };

        let mut by_rank: Vec<&str> = counts.keys().copied().collect();
        by_rank.sort_by_cached_key(|&token| (Reverse(counts[token]), token));
        write_automaton(out, &others, Layout::Compact)?;
        let ranked = by_rank.iter().take(MAX_RANKED);
        PackedArray::write(out, ranked.map(|token| symbol_of(token)));

        let symbol_bits = bits_for(others.len() as u64 + words.word_count());
        let mut codes = FxHashMap::default();
        for (rank, token) in (1_u64..).zip(by_rank) {
            let class = rank.ilog2();
            let code = if u64::from(class) < UNRANKED {
                Code::new(class.into(), rank - (1 << class), class)
            } else {
                Code::new(UNRANKED, symbol_of(token), symbol_bits)
            };
            codes.insert(token, code);
        }
        Ok(Self { codes })
    }

    /// Appends a block of `records`, which are among those that were counted.
    pub fn encode(&self, records: &[String], words: &CountedDag, out: &mut Vec<u8>) {
        let mut bits = BitWriter::new(out);
        for token in records.iter().flat_map(|record| tokens(record, words)) {
            let code = self.codes[token];
            bits.write(code.value, code.length);
        }
    }
}

impl Code {
    fn new(class: u64, rest: u64, rest_bits: u32) -> Self {
        Self {
            value: class | (rest << CLASS_BITS),
            length: CLASS_BITS + rest_bits,
        }
    }
}

/// The tables of the code, read in place.
#[derive(Debug)]
pub(super) struct WordDecoder {
    /// The tokens that are not words. They have the first symbols, and the words have the rest.
    others: StoredAutomaton,
    words: StoredAutomaton,
    /// The symbol of each rank.
    ranked: PackedArray,
    symbol_bits: u32,
}

impl WordDecoder {
    /// Takes the tables off the front of `reader`.
    pub fn read(reader: &mut SectionReader, words: &StoredAutomaton) -> Result<Self> {
        let others = read_automaton(reader, Layout::Compact)?;
        Ok(Self {
            symbol_bits: bits_for(others.word_count().saturating_add(words.word_count())),
            others,
            words: words.clone(),
            ranked: PackedArray::read(reader)?,
        })
    }

    /// Checks the automaton of the tokens.
    pub fn verify(&self) -> Result<()> {
        decode_and_verify(&self.others, &[self.others.start()]).map(drop)
    }

    /// Passes over the next record without spelling it. Returns `None` if it is damaged.
    pub fn skip_record(&self, bits: &mut BitReader) -> Option<()> {
        while self.next_symbol(bits)? != TERMINATOR_SYMBOL {}
        Some(())
    }

    /// The next record, unless it is damaged or has over `max_bytes`.
    pub fn next_record(&self, bits: &mut BitReader, max_bytes: usize) -> Option<String> {
        let mut record = String::new();
        while record.len() <= max_bytes {
            let symbol = self.next_symbol(bits)?;
            if symbol == TERMINATOR_SYMBOL {
                return Some(record);
            }
            let token = match symbol.checked_sub(self.others.word_count()) {
                Some(index) => word_at(&self.words, index)?,
                None => word_at(&self.others, symbol)?,
            };
            if record.ends_with(char::is_alphanumeric) && token.starts_with(char::is_alphanumeric) {
                record.push(' ');
            }
            record.push_str(&token);
        }
        None
    }

    fn next_symbol(&self, bits: &mut BitReader) -> Option<u64> {
        let class = bits.read(CLASS_BITS)?;
        if class == UNRANKED {
            return bits.read(self.symbol_bits);
        }
        let rank = (1 << class) + bits.read(class as u32)?;
        self.ranked.get(rank - 1)
    }
}
