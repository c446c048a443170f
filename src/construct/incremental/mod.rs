//! The incremental algorithms, which take words one at a time and never hold their whole trie.

#[cfg(feature = "cli")]
pub(crate) mod batched;
#[cfg(feature = "cli")]
pub(crate) mod carrasco_forcada;
#[cfg(feature = "cli")]
pub(super) mod minimal;
pub(super) mod sorted;
#[cfg(feature = "cli")]
pub(crate) mod sorted_cyclic;
#[cfg(feature = "cli")]
pub(crate) mod unsorted;
