//! What the papers' techniques have in common: their input, their output, and fields of bits.

mod bits;
mod listing;
mod lists;

pub(super) use bits::{BitReader, BitWriter};
pub(crate) use listing::StorageListing;
pub(super) use lists::{Arc, Encoding, Lists, Searcher, TERMINATOR, codes, label_bits, unseal};
