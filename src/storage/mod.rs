//! Automata as bytes that are searched in place, without being loaded. `docs/file-format.md` specifies the bytes.
//!
//! There are two layouts, [`fast`] and [`compact`]. Each has a writer that starts from a
//! [`CountedDag`](crate::automaton::CountedDag), and a reader that implements the reading traits. [`StoredAutomaton`]
//! is either reader.
//!
//! A reader checks only its header when it is made, so that opening is quick. On damaged bytes it may answer wrongly,
//! but it neither panics nor loops. [`decode_and_verify`] checks everything.

mod compact;
mod encoded;
mod fast;
mod layout;
mod layout_iterator;
#[cfg(feature = "cli")]
mod overlay;
mod primitives;
mod stored;
#[cfg(test)]
mod tests;
mod verify;

#[cfg(feature = "cli")]
pub(crate) use encoded::SizeBreakdown;
#[cfg(feature = "cli")]
pub(crate) use fast::RowPacker;
pub use layout::Layout;
#[cfg(feature = "cli")]
pub(crate) use overlay::EditOverlay;
#[cfg(feature = "cli")]
pub(crate) use primitives::Alphabet;
pub(crate) use primitives::{
    PackedArray, SectionReader, bits_for, read_le, read_varint, write_le, write_varint,
};
pub(crate) use stored::StoredAutomaton;
pub(crate) use verify::decode_and_verify;
