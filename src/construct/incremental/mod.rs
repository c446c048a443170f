//! The incremental algorithms, which take words one at a time and never hold their whole trie.

pub(crate) mod batched;
pub(crate) mod carrasco_forcada;
pub(super) mod minimal;
pub(super) mod sorted;
pub(crate) mod sorted_cyclic;
pub(crate) mod unsorted;
