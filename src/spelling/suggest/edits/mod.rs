//! Finds the words within a weighted edit distance of a query.

mod indexed_node;
mod lattice;
mod lookahead;
mod search;
mod searcher;

pub(super) use lattice::{Edge, Lattice, Mistake};
pub(super) use searcher::EditSearcher;
