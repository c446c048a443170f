//! The Browse pane: all words with their numbers, filters that walk the automaton, and edits.

mod filter;
mod list;
mod numbering;
mod pane;

pub(super) use pane::Browse;
