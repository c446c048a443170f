//! Dense codes for the letters of one automaton.

use std::sync::Arc;

use super::integers::{Reader, load, put};
use crate::automaton::Dag;
use crate::error::{Error, Result};

pub(in crate::storage) const ASCII: usize = 128;

/// Codes count from 1 in the order of the letters. Code 0 stands for every letter that is not there.
#[derive(Clone, Debug)]
pub(crate) struct Alphabet {
    letters: Arc<[char]>,
    /// By code point, up to the highest letter and at least through ASCII.
    codes: Arc<[u32]>,
}

impl Alphabet {
    pub fn of(dag: &Dag) -> Self {
        let mut is_used = Vec::new();
        for transition in dag.all_transitions() {
            let at = transition.letter as usize;
            if at >= is_used.len() {
                is_used.resize(at + 1, false);
            }
            is_used[at] = true;
        }
        Self::new(
            (0..)
                .zip(is_used)
                .filter_map(|(point, is_used)| char::from_u32(point).filter(|_| is_used))
                .collect(),
        )
    }

    fn new(letters: Vec<char>) -> Self {
        let mut codes = vec![
            0;
            letters
                .last()
                .map_or(0, |&last| last as usize + 1)
                .max(ASCII)
        ];
        for (&letter, code) in letters.iter().zip(1..) {
            codes[letter as usize] = code;
        }
        Self {
            letters: letters.into(),
            codes: codes.into(),
        }
    }

    pub fn write(&self, out: &mut Vec<u8>) {
        put(out, self.len() as u64, 4);
        for &letter in self.letters.iter() {
            put(out, letter.into(), 4);
        }
    }

    pub fn read(reader: &mut Reader) -> Result<Self> {
        let count = reader.number(4)?;
        let letters: Option<Vec<char>> = reader
            .take(count, 4)?
            .chunks(4)
            .map(|point| char::from_u32(load(point, 0, 4) as u32))
            .collect();
        let letters = letters.filter(|letters| letters.is_sorted_by(|a, b| a < b));
        letters
            .map(Self::new)
            .ok_or_else(|| Error::damaged("the alphabet is not a sorted list of letters"))
    }

    pub fn len(&self) -> usize {
        self.letters.len()
    }

    pub fn letters(&self) -> &[char] {
        &self.letters
    }

    /// The code of each code point, as far as any is not 0.
    #[inline(always)]
    pub fn codes(&self) -> &[u32] {
        &self.codes
    }

    #[inline(always)]
    pub fn code(&self, letter: char) -> u32 {
        self.codes.get(letter as usize).copied().unwrap_or(0)
    }

    #[inline(always)]
    pub fn letter(&self, code: u32) -> Option<char> {
        self.letters.get((code as usize).wrapping_sub(1)).copied()
    }
}
