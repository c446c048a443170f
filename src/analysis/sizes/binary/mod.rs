//! Binary automata, after Kowaltowski, Lucchesi and Stolfi (1993), "Minimization of binary automata".

mod automaton;
mod codec;

pub(super) use automaton::BinaryAutomaton;
pub(super) use codec::{read, write};
