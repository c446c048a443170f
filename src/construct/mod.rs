//! The algorithms that build and minimize automata, one a file, and the events that they report.

mod construction;
mod event;
pub(crate) mod incremental;
pub(crate) mod minimize;
mod path;
mod product;
#[cfg(test)]
mod tests;
mod trie;

pub(crate) use construction::{Construction, ConstructionFactory};
pub(crate) use event::{Change, Event, NullObserver, Observer, TransitionId};
pub(crate) use incremental::batched::StateBound;
pub(crate) use incremental::minimal::MinimalGraph;
pub(crate) use incremental::sorted::Sorted;
pub(crate) use incremental::{carrasco_forcada, sorted_cyclic, unsorted};
pub(crate) use minimize::moore;
pub(crate) use product::SetOperation;
pub(crate) use trie::{TrieConstruction, insert};
