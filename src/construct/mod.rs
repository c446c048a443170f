//! The algorithms that build and minimize automata, one a file, and the events that they report.

mod algorithm;
mod batched;
pub(crate) mod bubenzer;
pub(crate) mod carrasco_forcada;
mod construction;
mod event;
mod minimal;
pub(crate) mod moore;
mod path;
mod product;
pub(crate) mod revuz;
mod sorted;
pub(crate) mod sorted_cyclic;
#[cfg(test)]
mod tests;
pub(crate) mod unsorted;

pub(crate) use algorithm::{Algorithm, AnyConstruction};
pub(crate) use batched::StateBound;
pub(crate) use construction::{Construction, ConstructionFactory};
pub(crate) use event::{Change, Event, NullObserver, Observer, TransitionId};
pub(crate) use minimal::MinimalGraph;
pub(crate) use path::insert;
pub(crate) use product::SetOperation;
pub(crate) use sorted::Sorted;
