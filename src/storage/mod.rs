//! Automata as bytes that are searched where they lie. `docs/file-format.md` specifies both layouts.

mod compact;
mod fast;
mod overlay;
mod primitives;
mod stored;
#[cfg(test)]
mod tests;
mod verify;

pub(crate) use fast::Packer;
pub(crate) use overlay::EditOverlay;
pub(crate) use primitives::alphabet::Alphabet;
pub(crate) use primitives::integers::{Breakdown, Reader, bits_for, load, put, put_varint, varint};
pub(crate) use primitives::packed_array::Packed;
pub use stored::Layout;
pub(crate) use stored::StoredAutomaton;
pub(crate) use verify::decode;
