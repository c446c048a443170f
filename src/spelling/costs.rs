//! What each kind of mistake costs. A hundred is about one slip of the finger.

pub(super) type Cost = u32;

pub(super) const MISSING_ACCENT: Cost = 12;
pub(super) const WRONG_ACCENT: Cost = 22;
pub(super) const CASE: Cost = 35;

pub(super) const DOUBLED: Cost = 55;
pub(super) const UNDOUBLED: Cost = 35;
pub(super) const SWAP: Cost = 50;
/// Two letters swapped over the one between them.
pub(super) const FAR_SWAP: Cost = 125;

/// A vowel, an apostrophe or a hyphen. No slip that may involve any letter is cheaper.
pub(super) const OMITTED_LIGHT: Cost = 55;
pub(super) const OMITTED: Cost = 65;

pub(super) const EXTRA_VOWEL: Cost = 100;
/// An extra letter whose key is next to that of a letter beside it.
pub(super) const EXTRA_NEIGHBOUR: Cost = 90;
pub(super) const EXTRA: Cost = 115;

pub(super) const VOWEL_FOR_VOWEL: Cost = 95;
pub(super) const NEIGHBOUR_KEY: Cost = 115;
pub(super) const REPLACED: Cost = 130;

/// Added to a slip in the first letter, which people seldom get wrong.
pub(super) const AT_START: Cost = 35;

/// Added to an extra last letter: people seldom type on after a word is complete.
pub(super) const AT_END: Cost = 10;
/// Two words without the space between them.
pub(super) const RUN_TOGETHER: Cost = 105;
/// More than any limit, and safe to add to.
pub(super) const IMPOSSIBLE: Cost = 1 << 24;
/// A rule that names no cost.
pub(super) const RULE: Cost = 40;

/// Added to a word for each power of ten by which it is rarer than the commonest.
pub(super) const RARITY: Cost = 14;

/// A word is a candidate only if its mistakes cost at most this much more than those of the nearest word.
pub(super) const MARGIN: Cost = 140;

/// Nor may they cost more than this, for a query of so many letters.
pub(super) fn limit(letters: usize) -> Cost {
    135 + 22 * letters.min(12) as Cost
}
