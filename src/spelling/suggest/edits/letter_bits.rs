//! An approximate set of letters in 32 bits: a Bloom filter with one hash function.
//!
//! A letter is hashed without its accent and case to one of 31 slots, and `a` to `z` each get their own. Letters that
//! share a slot cannot be told apart. That makes the search prune less, and never makes it miss a word.

use crate::query::fold_letter;

/// How many slots there are: those for letters, and [`LetterSlot::NO_LETTER`].
pub(super) const SLOT_COUNT: usize = u32::BITS as usize;

/// The slots that letters are hashed to.
const LETTER_SLOT_COUNT: usize = SLOT_COUNT - 1;

/// The bit that stands for a letter in [`LetterBits`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct LetterSlot(usize);

impl LetterSlot {
    /// The slot of the lattice edges that read no letter. No letter is hashed to it.
    pub const NO_LETTER: Self = Self(LETTER_SLOT_COUNT);

    #[inline]
    pub fn of(letter: char) -> Self {
        Self(fold_letter(letter) as usize % LETTER_SLOT_COUNT)
    }

    /// The slot's number, which is below [`SLOT_COUNT`].
    #[inline]
    pub fn index(self) -> usize {
        self.0
    }
}

/// A set of slots. The default is empty.
#[derive(Clone, Copy, Default)]
pub(super) struct LetterBits(u32);

impl LetterBits {
    pub const ALL: Self = Self(u32::MAX);

    #[inline]
    pub fn insert(&mut self, slot: LetterSlot) {
        self.0 |= 1 << slot.0;
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    #[inline]
    pub fn intersects(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    #[inline]
    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline]
    pub fn intersection(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    #[inline]
    pub fn difference(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// Removes the lowest slot and returns it.
    #[inline]
    pub fn pop_first(&mut self) -> Option<LetterSlot> {
        if self.0 == 0 {
            return None;
        }
        let slot = LetterSlot(self.0.trailing_zeros() as usize);
        self.0 &= self.0 - 1;
        Some(slot)
    }
}
