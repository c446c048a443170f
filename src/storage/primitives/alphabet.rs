//! Alphabet compaction: dense codes for the letters of one automaton, so that a letter takes few bits.
//!
//! ```text
//! ┌───────────┬───────────────────────────────┐
//! │ u32 count │ u32 code points, rising order │
//! └───────────┴───────────────────────────────┘
//! ```

use std::sync::Arc;

use super::integers::{bytes_for, read_le, write_le};
use super::reader::SectionReader;
use crate::automaton::Dag;
use crate::error::{Error, Result};

/// How many code points ASCII has.
pub(in crate::storage) const ASCII_LEN: usize = 128;

/// The code of every letter that is not in the alphabet.
pub(in crate::storage) const NO_CODE: u32 = 0;

/// The bytes of the count, and of each code point.
const FIELD_WIDTH: usize = 4;

/// The letters of an automaton. Their codes count from 1, in code point order. Clones share the tables.
#[derive(Clone, Debug)]
pub(crate) struct Alphabet {
    letters: Arc<[char]>,
    /// The code of each code point, up to the highest letter and at least to the end of ASCII.
    codes: Arc<[u32]>,
}

impl Alphabet {
    /// The letters that the transitions of `dag` have.
    pub fn of(dag: &Dag) -> Self {
        let mut is_used = Vec::new();
        for transition in dag.all_transitions() {
            let code_point = transition.letter as usize;
            if code_point >= is_used.len() {
                is_used.resize(code_point + 1, false);
            }
            is_used[code_point] = true;
        }

        let letters = (0..is_used.len())
            .filter(|&code_point| is_used[code_point])
            .filter_map(|code_point| char::from_u32(code_point as u32));
        Self::from_sorted(letters.collect())
    }

    fn from_sorted(letters: Vec<char>) -> Self {
        let past_highest = letters.last().map_or(0, |&last| last as usize + 1);
        let mut codes = vec![NO_CODE; past_highest.max(ASCII_LEN)];
        for (&letter, code) in letters.iter().zip(1..) {
            codes[letter as usize] = code;
        }
        Self {
            letters: letters.into(),
            codes: codes.into(),
        }
    }

    /// Appends the alphabet to `out`.
    pub fn write(&self, out: &mut Vec<u8>) {
        write_le(out, self.len() as u64, FIELD_WIDTH);
        for &letter in self.letters() {
            write_le(out, letter.into(), FIELD_WIDTH);
        }
    }

    /// Takes an alphabet off the front of `reader`.
    pub fn read(reader: &mut SectionReader) -> Result<Self> {
        let count = reader.number(FIELD_WIDTH)?;
        let letters: Option<Vec<char>> = reader
            .take(count, FIELD_WIDTH)?
            .chunks(FIELD_WIDTH)
            .map(|field| char::from_u32(read_le(field, 0, FIELD_WIDTH) as u32))
            .collect();

        match letters {
            Some(letters) if letters.is_sorted_by(|a, b| a < b) => Ok(Self::from_sorted(letters)),
            _ => Err(Error::damaged(
                "the alphabet is not a sorted list of letters",
            )),
        }
    }

    /// How many letters there are, which is also the highest code.
    pub fn len(&self) -> usize {
        self.letters.len()
    }

    /// The letters, in code point order.
    pub fn letters(&self) -> &[char] {
        &self.letters
    }

    /// The code of `letter`, or [`NO_CODE`].
    #[inline(always)]
    pub fn code(&self, letter: char) -> u32 {
        self.codes.get(letter as usize).copied().unwrap_or(NO_CODE)
    }

    /// The letter that has `code`.
    #[inline(always)]
    pub fn letter(&self, code: u32) -> Option<char> {
        self.letters.get((code as usize).wrapping_sub(1)).copied()
    }

    /// The table behind [`Alphabet::code`]. It has at least [`ASCII_LEN`] entries.
    #[inline(always)]
    pub(in crate::storage) fn codes_by_code_point(&self) -> &[u32] {
        &self.codes
    }

    /// The bytes that a code takes.
    pub(in crate::storage) fn code_width(&self) -> usize {
        bytes_for(self.len() as u64)
    }

    /// The bytes that [`Alphabet::write`] appends.
    pub(in crate::storage) fn stored_len(&self) -> usize {
        FIELD_WIDTH * (1 + self.len())
    }
}
