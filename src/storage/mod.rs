//! Automata as bytes that are searched where they lie. `docs/file-format.md` specifies both layouts.

mod alphabet;
mod compact;
mod fast;
mod overlay;
mod packed;
mod stored;
#[cfg(test)]
mod tests;
mod verify;
mod wire;

pub(crate) use alphabet::Alphabet;
pub(crate) use fast::Packer;
pub(crate) use overlay::EditOverlay;
pub(crate) use packed::Packed;
pub use stored::Layout;
pub(crate) use stored::StoredAutomaton;
pub(crate) use verify::decode;
pub(crate) use wire::{Breakdown, Reader, bits_for, load, put, put_varint, varint};
