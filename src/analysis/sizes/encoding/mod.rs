//! What the papers' techniques have in common: their input, their output, and fields of bits.

mod bits;
mod encoded;
mod listing;
mod lists;

pub(super) use bits::{BitReader, BitWriter};
pub(super) use encoded::{OpenedBytes, Recognizer, TechniqueBytes};
pub(crate) use listing::StorageListing;
pub(super) use lists::{
    CodedTransition, ListIndex, TERMINATOR, TransitionLists, WordEnd, label_bits,
};
