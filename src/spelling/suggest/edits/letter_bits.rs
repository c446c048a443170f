//! An approximate set of letters in 64 bits: a Bloom filter with one hash function.
//!
//! A letter is hashed without its accent and case to one of 31 slots, and `a` to `z` each get their own. Each slot has
//! a twin for the letters that do have an accent or are capitals, since most states offer none of those. Letters that
//! share a slot cannot be told apart. That makes the search prune less, and never makes it miss a word.

use crate::query::fold_letter;

/// How many slots there are: those for plain letters, [`LetterSlot::NO_LETTER`], and their twins.
pub(super) const SLOT_COUNT: usize = u64::BITS as usize;

/// How many slots come before the twins.
pub(super) const PLAIN_SLOT_COUNT: usize = SLOT_COUNT / 2;

/// The slots that letters are hashed to.
const LETTER_SLOT_COUNT: usize = PLAIN_SLOT_COUNT - 1;

/// The bit that stands for a letter in [`LetterBits`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct LetterSlot(usize);

impl LetterSlot {
    /// The slot of the lattice edges that read no letter. No letter is hashed to it.
    pub const NO_LETTER: Self = Self(LETTER_SLOT_COUNT);

    /// The slot of `letter` as it is.
    #[inline]
    pub fn of(letter: char) -> Self {
        let folded = fold_letter(letter);
        let offset = if folded == letter {
            0
        } else {
            PLAIN_SLOT_COUNT
        };
        Self(Self::of_folded(folded).0 + offset)
    }

    /// The slot of a letter without accent and case, which is below [`PLAIN_SLOT_COUNT`].
    #[inline]
    pub fn of_folded(folded: char) -> Self {
        Self(folded as usize % LETTER_SLOT_COUNT)
    }

    /// The slot's number, which is below [`SLOT_COUNT`].
    #[inline]
    pub fn index(self) -> usize {
        self.0
    }
}

/// A set of slots. The default is empty.
#[derive(Clone, Copy, Default)]
pub(super) struct LetterBits(u64);

impl LetterBits {
    pub const ALL: Self = Self(u64::MAX);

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

    /// The slots that the same letters have without accent and case.
    #[inline]
    pub fn folded(self) -> Self {
        let twins = self.0 >> PLAIN_SLOT_COUNT;
        Self((self.0 | twins) & ((1 << PLAIN_SLOT_COUNT) - 1))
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
