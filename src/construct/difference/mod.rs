//! The words on which two automata disagree, counted and listed shortest first. Either automaton may have cycles.
//!
//! [`Product`] walks both automata in step, once. An [`Excess`] is that product pruned to the words of one side, so that
//! listing them never enters a part in which the automata agree.

mod excess;
mod product;
#[cfg(test)]
mod tests;
mod words;

pub(crate) use excess::{Excess, LanguageSize};
pub(crate) use product::{Operand, Product, Side};
