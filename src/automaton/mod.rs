//! Automata in memory: the reading traits, the editable graph, the frozen minimal form, and the register.

mod counted;
mod dag;
mod graph;
mod interner;
mod register;
mod traits;

pub(crate) use counted::{CountedDag, rank};
pub(crate) use dag::Dag;
pub(crate) use graph::Graph;
pub(crate) use interner::Interner;
pub(crate) use register::{Register, Signature};
pub(crate) use traits::{
    Automaton, InitialState, Numbered, RankedTransition, Rooted, StateId, Transition, breadth_first,
};
