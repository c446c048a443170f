//! Automata in memory: the reading traits, the editable graph, the frozen minimal form, and the register.

mod counted;
mod dag;
mod graph;
mod interner;
mod reading;
mod register;

pub(crate) use counted::{CountedDag, rank};
pub(crate) use dag::Dag;
pub(crate) use graph::Graph;
pub(crate) use interner::Interner;
pub(crate) use reading::{
    Automaton, InitialState, Numbered, RankedTransition, Rooted, StateId, Transition, breadth_first,
};
pub(crate) use register::{Register, Signature};
