//! Reads the compact layout in place.

mod arrays;
mod automaton;
mod list;
mod section;

pub(in crate::storage) use automaton::CompactAutomaton;
