//! Deterministic finite automata in memory, and the traits through which any automaton is read.
//!
//! - [`Automaton`] and [`Numbered`] are the reading traits. Every query is written once, against them.
//! - [`Graph`] is an automaton that can be edited. It may have cycles, and need not be minimal.
//! - [`Dag`] is a finished acyclic automaton, and [`CountedDag`] adds the counts that number its words.
//! - [`NamedAutomaton`] is an automaton as someone wrote it down. It alone may be nondeterministic.
//! - [`Register`] finds the state that is equivalent to another, and [`Interner`] uses it to grow a minimal [`Dag`].

mod breadth_first;
mod counted;
mod dag;
mod graph;
mod incoming;
mod interner;
mod named;
mod reachability;
mod register;
#[cfg(feature = "cli")]
mod rooted;
mod state;
mod traits;
mod unfold;

pub(crate) use breadth_first::breadth_first;
pub(crate) use counted::CountedDag;
#[cfg(feature = "cli")]
pub(crate) use counted::rank_transitions;
pub(crate) use dag::Dag;
pub(crate) use graph::Graph;
#[cfg(feature = "cli")]
pub(crate) use incoming::IncomingTransitions;
pub(crate) use interner::Interner;
#[cfg(all(test, feature = "cli"))]
pub(crate) use named::NamedState;
pub(crate) use named::{NamedAutomaton, NamedTransition};
#[cfg(feature = "cli")]
pub(crate) use register::Register;
pub(crate) use register::Signature;
#[cfg(feature = "cli")]
pub(crate) use rooted::Rooted;
pub(crate) use state::{InitialState, RankedTransition, StateId, Transition};
pub(crate) use traits::{Automaton, Numbered};
