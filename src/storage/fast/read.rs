//! Reads the fast layout.

use std::hint::select_unpredictable;

use bytes::Bytes;

use crate::automaton::{Automaton, InitialState, Numbered, RankedTransition, StateId, Transition};
use crate::error::Result;
use crate::storage::primitives::{ASCII_LEN, Alphabet};
use crate::storage::primitives::{Reader, bits_for, bytes_for, load};
use crate::text::is_nfc_by_code_point_bits;

/// An automaton in cells of `WIDTH` bytes. A state's id is twice its base, plus one if it is final.
///
/// Membership reads only the cells. Numbering also reads each cell's count: the words before its transition. Listing
/// reads each cell's two links: its state's next code, and the first code of the state that has its base there.
#[derive(Clone, Debug)]
pub(crate) struct Fast<const WIDTH: usize> {
    pub start: InitialState,
    alphabet: Alphabet,
    cells: Bytes,
    counts: Bytes,
    links: Bytes,
    code_bits: u32,
    count_width: usize,
    code_width: usize,
}

impl<const WIDTH: usize> Fast<WIDTH> {
    pub fn read(section: Bytes, start: InitialState) -> Result<Self> {
        let mut reader = Reader(section);
        let (_cell_width, count_width) = (reader.width()?, reader.width()?);
        let (_reserved, cell_count) = (reader.number(2)?, reader.number(4)?);
        let alphabet = Alphabet::read(&mut reader)?;
        let _padding = reader.take(u64::from(alphabet.len().is_multiple_of(2)), 4)?;
        let code_width = bytes_for(alphabet.len() as u64);

        Ok(Self {
            start,
            cells: reader.take(cell_count, WIDTH)?,
            counts: reader.take(cell_count, count_width)?,
            links: reader.take(cell_count, 2 * code_width)?,
            code_bits: bits_for(alphabet.len() as u64 + 1),
            alphabet,
            count_width,
            code_width,
        })
    }

    pub fn letters(&self) -> Vec<char> {
        self.alphabet.letters().to_vec()
    }

    /// Where `code` leads from the state at `base`: the one indexed read of a step.
    #[inline(always)]
    fn target(&self, base: usize, code: u32) -> Option<StateId> {
        let cell = widen(
            self.cells
                .as_chunks::<WIDTH>()
                .0
                .get(base + code as usize)?,
        );
        (cell as u32 & ((1 << self.code_bits) - 1) == code)
            .then_some(StateId((cell >> self.code_bits) as u32))
    }

    /// The index of `word`, or 0 without `NUMBERED`. The outer `None` leaves the answer to a careful walk: this one has
    /// run off the cells, or has failed on letters that normalizing might change.
    ///
    /// The walk does not stop at a cell that has the wrong letter. It goes on through whatever that cell leads to, and
    /// looks at its mistakes only at the end. So no branch depends on what is read, and the processor can start on the
    /// next word while it still waits for the cells of this one.
    #[inline(always)]
    pub fn glide<const NUMBERED: bool>(&self, word: &str) -> Option<Option<u64>> {
        let (cells, codes) = (
            self.cells.as_chunks::<WIDTH>().0,
            self.alphabet.codes_by_code_point(),
        );
        let ascii = codes.first_chunk::<ASCII_LEN>()?;
        let mut cell = u64::from(self.start.state.0) << self.code_bits;
        let (mut index, mut mistakes, mut letters) = (0_u64, 0, 0);
        for letter in word.chars() {
            let code = if letter.is_ascii() {
                ascii[letter as usize]
            } else {
                letters |= u32::from(letter);
                *codes.get(letter as usize)?
            };
            let base = (cell >> (self.code_bits + 1)) as usize;
            cell = widen(cells.get(base + code as usize)?);
            if NUMBERED {
                index = index.wrapping_add(self.before(base, code));
            }
            mistakes |= cell as u32 ^ code;
        }
        let is_word =
            (mistakes & ((1 << self.code_bits) - 1) == 0) & (cell >> self.code_bits & 1 == 1);
        (is_word | is_nfc_by_code_point_bits(letters)).then_some(select_unpredictable(
            is_word,
            Some(index),
            None,
        ))
    }

    #[inline(always)]
    fn before(&self, base: usize, code: u32) -> u64 {
        load(
            &self.counts,
            (base + code as usize) * self.count_width,
            self.count_width,
        )
    }

    /// The codes of the state at `base`, in order.
    #[inline(always)]
    fn codes(&self, base: usize) -> impl Iterator<Item = u32> {
        let link = move |at: usize| match self.code_width {
            1 => self.links.get(at).map_or(0, |&code| code.into()),
            width => load(&self.links, at * width, width) as u32,
        };
        let (mut last, mut link_at) = (0, 2 * base + 1);
        std::iter::from_fn(move || {
            // A chain ends in 0. Asking that it rise also ends the loops of a damaged file.
            last = Some(link(link_at)).filter(|&code| code > last)?;
            link_at = 2 * (base + last as usize);
            Some(last)
        })
    }

    #[inline(always)]
    fn ranked_at(&self, base: usize, code: u32) -> Option<RankedTransition> {
        Some(RankedTransition {
            letter: self.alphabet.letter(code)?,
            target: self.target(base, code)?,
            before: self.before(base, code),
        })
    }
}

#[inline(always)]
fn widen<const WIDTH: usize>(cell: &[u8; WIDTH]) -> u64 {
    let mut bytes = [0; 8];
    bytes[..WIDTH].copy_from_slice(cell);
    u64::from_le_bytes(bytes)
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
    fn transitions_key(&self, state: StateId) -> usize {
        state.index() >> 1
    }

    #[inline]
    fn transitions(&self, state: StateId) -> impl Iterator<Item = Transition> {
        self.ranked(state)
            .map(|RankedTransition { letter, target, .. }| Transition { letter, target })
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
    fn ranked(&self, state: StateId) -> impl Iterator<Item = RankedTransition> {
        self.codes(base(state))
            .map_while(move |code| self.ranked_at(base(state), code))
    }

    #[inline(always)]
    fn step_ranked(&self, state: StateId, letter: char) -> Option<RankedTransition> {
        let code = self.alphabet.code(letter);
        Some(RankedTransition {
            letter,
            target: self.target(base(state), code)?,
            before: self.before(base(state), code),
        })
    }

    #[inline(always)]
    fn step_by_index(&self, state: StateId, index: u64) -> Option<RankedTransition> {
        let base = base(state);
        let mut codes = self.codes(base);
        let mut taken = codes.next()?;
        for code in codes {
            if self.before(base, code) > index {
                break;
            }
            taken = code;
        }
        self.ranked_at(base, taken)
    }
}
