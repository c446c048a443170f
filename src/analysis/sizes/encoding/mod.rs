//! What the papers' techniques have in common: their input, their output, and fields of bits.

mod bits;
mod listing;
mod lists;

pub(super) use bits::{BitReader, BitWriter};
pub(crate) use listing::StorageListing;
pub(super) use lists::{
    CodedTransition, EncodedAutomaton, Recognizer, TERMINATOR, TransitionLists, codes, label_bits,
    unseal,
};
