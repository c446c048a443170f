//! Decodes a state that is stored as parallel arrays, and searches it by branchless binary search.

use std::hint::select_unpredictable;

use super::section::CompactSection;
use crate::automaton::StateId;
use crate::storage::compact::format::COUNT_WIDTH_BITS;
use crate::storage::primitives::read_le;

/// Where the three arrays of one state lie. A *position* is an index into each of them.
#[derive(Clone, Copy)]
pub(super) struct StateArrays {
    /// How many transitions the state has.
    pub len: usize,
    codes_offset: usize,
    ids_offset: usize,
    totals_offset: usize,
    /// The bytes of a target's id.
    id_width: usize,
    /// The bytes of a running total of words.
    total_width: usize,
}

impl StateArrays {
    /// Reads the header of a state, which starts at `offset`, just after the marker.
    #[inline(always)]
    pub fn read(section: &CompactSection, offset: usize) -> Option<Self> {
        // The widths and the length are clamped so that a damaged file can cause neither a panic nor a long loop.
        let widths = usize::from(*section.states.get(offset)?);
        let id_width = (widths >> COUNT_WIDTH_BITS).clamp(1, size_of::<StateId>());
        let total_width = (widths & ((1 << COUNT_WIDTH_BITS) - 1)).clamp(1, size_of::<u64>());

        let len_offset = offset + 1;
        let stored_len = read_le(&section.states, len_offset, section.code_width) as usize;
        let len = stored_len.min(section.alphabet.len());

        let codes_offset = len_offset + section.code_width;
        let ids_offset = codes_offset + len * section.code_width;
        Some(Self {
            len,
            codes_offset,
            ids_offset,
            totals_offset: ids_offset + len * id_width,
            id_width,
            total_width,
        })
    }

    /// The code of the transition at `position`.
    #[inline(always)]
    pub fn code(self, section: &CompactSection, position: usize) -> u32 {
        let offset = self.codes_offset + position * section.code_width;
        read_le(&section.states, offset, section.code_width) as u32
    }

    /// The target of the transition at `position`.
    #[inline(always)]
    pub fn target(self, section: &CompactSection, position: usize) -> StateId {
        let offset = self.ids_offset + position * self.id_width;
        StateId(read_le(&section.states, offset, self.id_width) as u32)
    }

    /// How many words take the transitions before `position`.
    #[inline(always)]
    pub fn words_before(self, section: &CompactSection, position: usize) -> u64 {
        if position == 0 {
            return 0;
        }
        let offset = self.totals_offset + (position - 1) * self.total_width;
        read_le(&section.states, offset, self.total_width)
    }

    /// The position of the transition on `code`.
    #[inline(always)]
    pub fn find_code(self, section: &CompactSection, code: u32) -> Option<usize> {
        let position = last_where(self.len, |position| self.code(section, position) <= code);
        (position < self.len && self.code(section, position) == code).then_some(position)
    }

    /// The position of the transition that word `index` takes, counting only the words that take one.
    #[inline(always)]
    pub fn find_index(self, section: &CompactSection, index: u64) -> usize {
        last_where(self.len, |position| {
            self.words_before(section, position) <= index
        })
    }
}

/// The last position below `len` at which `holds` is true, or 0 if there is none. Once false, it must stay false.
#[inline(always)]
fn last_where(mut len: usize, holds: impl Fn(usize) -> bool) -> usize {
    let mut low = 0;
    while len > 1 {
        let half = len / 2;
        let middle = low + half;
        low = select_unpredictable(holds(middle), middle, low);
        len -= half;
    }
    low
}
