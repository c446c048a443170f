//! Automata as bytes that are searched where they lie. `docs/file-format.md` specifies both layouts.

mod compact;
mod encoded;
mod fast;
mod overlay;
mod primitives;
mod stored;
#[cfg(test)]
mod tests;
mod verify;

pub(crate) use encoded::Breakdown;
pub(crate) use fast::Packer;
pub(crate) use overlay::EditOverlay;
pub(crate) use primitives::{Alphabet, Packed, Reader, bits_for, load, put, put_varint, varint};
pub use stored::Layout;
pub(crate) use stored::StoredAutomaton;
pub(crate) use verify::decode;
