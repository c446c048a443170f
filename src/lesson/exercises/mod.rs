//! Homework: a task from a seed, its worksheet and worked key, and the marking of answers.

mod dfa;
mod fault;
mod marking;
mod nfa;
mod random;
mod search;
mod sheets;
mod task;
#[cfg(test)]
mod tests;

pub(crate) use fault::Fault;
pub(crate) use marking::{DeadStateRule, Marker, Marking};
pub(crate) use sheets::{worked_key, worksheet};
pub(crate) use task::{TaskKind, TaskRecipe};
