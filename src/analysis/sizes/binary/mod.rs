//! Binary automata, after Kowaltowski, Lucchesi and Stolfi (1993), "Minimization of binary automata".
//!
//! Each state is a linked list of nodes. A node has a label, a success link to follow if the label matches, and a
//! failure link to the rest of its list. Equal nodes are stored once, so lists share their tails.

mod automaton;
mod codec;
mod fold;
mod nodes;

pub(super) use automaton::BinaryAutomaton;
pub(super) use codec::{NodeCoding, read, write};
