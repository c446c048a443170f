//! Reads the fast layout.

use bytes::Bytes;

use crate::automaton::{Automaton, Numbered, Ranked, Start, StateId, Transition};
use crate::error::Result;
use crate::storage::alphabet::Alphabet;
use crate::storage::wire::{Reader, bits_for, bytes_for, load};

/// An automaton in cells of `WIDTH` bytes. A state's id is twice its base, plus one if it is final.
///
/// Membership reads only the cells. Numbering and listing also read the record that lies beside each cell: the
/// words before its transition, the state's next code, and the first code of the state that has its base here.
#[derive(Clone, Debug)]
pub(crate) struct Fast<const WIDTH: usize> {
    pub start: Start,
    alphabet: Alphabet,
    cells: Bytes,
    records: Bytes,
    code_bits: u32,
    count_width: usize,
    code_width: usize,
    record_width: usize,
}

impl<const WIDTH: usize> Fast<WIDTH> {
    pub fn read(section: Bytes, start: Start) -> Result<Self> {
        let mut reader = Reader(section);
        let (_cell_width, count_width) = (reader.width()?, reader.width()?);
        let (_reserved, cell_count) = (reader.number(2)?, reader.number(4)?);
        let alphabet = Alphabet::read(&mut reader)?;
        let _padding = reader.take(u64::from(alphabet.len().is_multiple_of(2)), 4)?;
        let code_width = bytes_for(alphabet.len() as u64);
        let record_width = count_width + 2 * code_width;
        Ok(Self {
            start,
            cells: reader.take(cell_count, WIDTH)?,
            records: reader.take(cell_count, record_width)?,
            code_bits: bits_for(alphabet.len() as u64 + 1),
            alphabet,
            count_width,
            code_width,
            record_width,
        })
    }

    pub fn letters(&self) -> Vec<char> {
        self.alphabet.letters().to_vec()
    }

    /// Where `code` leads from the state at `base`: the one indexed read of a step.
    #[inline(always)]
    fn target(&self, base: usize, code: u32) -> Option<StateId> {
        let mut cell = [0; 8];
        cell[..WIDTH].copy_from_slice(self.cells.as_chunks::<WIDTH>().0.get(base + code as usize)?);
        let cell = u64::from_le_bytes(cell);
        (cell as u32 & ((1 << self.code_bits) - 1) == code).then_some(StateId((cell >> self.code_bits) as u32))
    }

    #[inline(always)]
    fn before(&self, base: usize, code: u32) -> u64 {
        load(&self.records, (base + code as usize) * self.record_width, self.count_width)
    }

    /// The codes of the state at `base`, in order.
    #[inline(always)]
    fn codes(&self, base: usize) -> impl Iterator<Item = u32> {
        let link = move |at: usize| load(&self.records, at + self.count_width, self.code_width) as u32;
        let (mut last, mut link_at) = (0, base * self.record_width + self.code_width);
        std::iter::from_fn(move || {
            // A chain ends in 0. Asking that it rise also ends the loops of a damaged file.
            last = Some(link(link_at)).filter(|&code| code > last)?;
            link_at = (base + last as usize) * self.record_width;
            Some(last)
        })
    }

    #[inline(always)]
    fn ranked_at(&self, base: usize, code: u32) -> Option<Ranked> {
        Some(Ranked {
            letter: self.alphabet.letter(code)?,
            target: self.target(base, code)?,
            before: self.before(base, code),
        })
    }
}

#[inline(always)]
fn base(state: StateId) -> usize {
    state.index() >> 1
}

impl<const WIDTH: usize> Automaton for Fast<WIDTH> {
    #[inline]
    fn root(&self) -> StateId {
        self.start.state
    }

    #[inline]
    fn is_final(&self, state: StateId) -> bool {
        state.0 & 1 == 1
    }

    #[inline]
    fn transitions(&self, state: StateId) -> impl Iterator<Item = Transition> {
        self.ranked(state).map(|Ranked { letter, target, .. }| Transition { letter, target })
    }

    #[inline(always)]
    fn step(&self, state: StateId, letter: char) -> Option<StateId> {
        self.target(base(state), self.alphabet.code(letter))
    }
}

impl<const WIDTH: usize> Numbered for Fast<WIDTH> {
    #[inline]
    fn words(&self) -> u64 {
        self.start.words
    }

    #[inline]
    fn ranked(&self, state: StateId) -> impl Iterator<Item = Ranked> {
        self.codes(base(state)).map_while(move |code| self.ranked_at(base(state), code))
    }

    #[inline(always)]
    fn step_ranked(&self, state: StateId, letter: char) -> Option<Ranked> {
        let code = self.alphabet.code(letter);
        Some(Ranked { letter, target: self.target(base(state), code)?, before: self.before(base(state), code) })
    }

    #[inline(always)]
    fn toward(&self, state: StateId, index: u64) -> Option<Ranked> {
        let base = base(state);
        self.ranked_at(base, self.codes(base).take_while(|&code| self.before(base, code) <= index).last()?)
    }
}
