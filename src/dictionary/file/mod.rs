//! The `.lxs` file: its sections, and how it is read and replaced. `docs/file-format.md` specifies it.

pub(crate) mod atomic;
pub(super) mod container;
mod contents;
#[cfg(feature = "cli")]
mod lock;
mod manifest;
mod memory;

pub(super) use contents::{
    DEFINITIONS_TAG, FileContents, LINKS_TAG, MANIFEST_TAG, ORTHOGRAPHY_TAG, PRONUNCIATIONS_TAG,
    automaton_tag, weights_tag,
};
#[cfg(feature = "cli")]
pub(crate) use lock::FileLock;
pub(super) use manifest::{AutomatonSize, Manifest, Root};
pub(crate) use memory::FileAccess;
pub(crate) use memory::load_file;
