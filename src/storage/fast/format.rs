//! What the reader and the writer of the fast layout agree on: the header, the cells and the links.
//!
//! ```text
//! header  │ u8 cell width │ u8 count width │ u16 zero │ u32 cell count │ alphabet │ zeros to a multiple of 8 │
//!
//!          high bits                         low bits
//! cell    │ target's base │ target is final │ code │
//! ```

use crate::error::Result;
use crate::storage::primitives::{Alphabet, SectionReader, bits_for, write_le};

/// The bytes of a cell when a code and a state id fit in 32 bits together.
pub(in crate::storage) const NARROW_CELL: usize = 4;
/// The bytes of a cell otherwise.
pub(in crate::storage) const WIDE_CELL: usize = 8;

/// Every byte of an empty cell has this value, which gives it a code that no letter has.
pub(super) const EMPTY_CELL_BYTE: u8 = 0xFF;

/// Each cell has the two links that [`next_code_link`] and [`first_code_link`] locate.
pub(super) const LINKS_PER_CELL: usize = 2;

/// The bytes of the header's first two fields, which are widths.
const WIDTH_FIELDS: usize = 2;
/// The bytes of the header's field that is always zero.
const RESERVED_WIDTH: usize = 2;
/// The bytes of the header's field that holds the number of cells.
const CELL_COUNT_WIDTH: usize = 4;
/// The header is padded to a multiple of this, so that no cell straddles a cache line.
const CELL_ALIGNMENT: usize = 8;

/// The fields at the start of the section.
pub(super) struct FastHeader {
    /// The bytes of a cell: [`NARROW_CELL`] or [`WIDE_CELL`].
    pub cell_width: usize,
    /// The bytes of each count of words.
    pub count_width: usize,
    /// The number of cells, which is also that of counts and of pairs of links.
    pub cell_count: usize,
    pub alphabet: Alphabet,
}

impl FastHeader {
    /// Takes the header and its padding off the front of `reader`.
    pub fn read(reader: &mut SectionReader) -> Result<Self> {
        let cell_width = reader.width()?;
        let count_width = reader.width()?;
        let _reserved = reader.number(RESERVED_WIDTH)?;
        let cell_count = reader.number(CELL_COUNT_WIDTH)? as usize;
        let alphabet = Alphabet::read(reader)?;
        let _padding = reader.take(1, padding_after(&alphabet))?;

        Ok(Self {
            cell_width,
            count_width,
            cell_count,
            alphabet,
        })
    }

    /// The header with its padding.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = vec![self.cell_width as u8, self.count_width as u8];
        write_le(&mut bytes, 0, RESERVED_WIDTH);
        write_le(&mut bytes, self.cell_count as u64, CELL_COUNT_WIDTH);
        self.alphabet.write(&mut bytes);
        write_le(&mut bytes, 0, padding_after(&self.alphabet));
        bytes
    }
}

/// How many zero bytes end a header that has this alphabet.
fn padding_after(alphabet: &Alphabet) -> usize {
    let length = WIDTH_FIELDS + RESERVED_WIDTH + CELL_COUNT_WIDTH + alphabet.stored_len();
    length.next_multiple_of(CELL_ALIGNMENT) - length
}

/// The bytes of a cell, as the header at the start of `section` gives them.
pub(in crate::storage) fn cell_width(section: &[u8]) -> Option<usize> {
    section.first().map(|&width| width.into())
}

/// The bits of a cell that hold its code. They have room for one value above the highest code, for an empty cell.
pub(super) fn code_bits(alphabet: &Alphabet) -> u32 {
    bits_for(alphabet.len() as u64 + 1)
}

/// The index of the link that holds the code after that of `cell`, in the state that owns the cell.
#[inline(always)]
pub(super) fn next_code_link(cell: usize) -> usize {
    LINKS_PER_CELL * cell
}

/// The index of the link that holds the first code of the state at `base`.
#[inline(always)]
pub(super) fn first_code_link(base: usize) -> usize {
    LINKS_PER_CELL * base + 1
}
