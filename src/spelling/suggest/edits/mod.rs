//! Finds the words within a weighted edit distance of a query, where an edit is a typo, an accent or a sound rule.
//!
//! The query becomes a `lattice`, a small weighted automaton whose typos are priced by the `typing` model. `search` is
//! A* over that lattice and the dictionary together. Its estimate of the cost to come is worked out by each
//! `indexed_node` from the dictionary's `lookahead`. `alignment` recovers the edits of one word, so that they can be
//! explained. `compound_search` finds the compounds of a Hunspell dictionary that are near the query.

mod alignment;
mod bucket_queue;
mod compound_search;
mod indexed_node;
mod lattice;
mod lattice_builder;
mod letter_bits;
mod lookahead;
mod search;
mod searcher;
mod typing;

#[cfg(test)]
pub(super) use alignment::align_within;
pub(super) use alignment::{AlignedEdge, align, edit_cost};
pub(super) use compound_search::search_compounds;
pub(super) use lattice::{EditKind, Lattice};
pub(super) use searcher::{EditSearcher, lattice_over};
