//! Finds the words within a weighted edit distance of a query.

mod indexed_node;
mod lattice;
mod lookahead;
mod search;

pub(super) use lattice::{Edge, Lattice, Mistake, Variants};
pub(super) use lookahead::Outlook;
pub(super) use search::search;
