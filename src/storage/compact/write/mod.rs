//! Writes the compact layout: chooses the form of each state, then the two tables, and then encodes the states.
//!
//! Each choice depends on the automaton alone, so the same words always give the same bytes. To change one of the
//! thresholds in this folder changes those bytes, although any reader can still read them.

mod frequency;
mod nodes;
mod opcodes;
mod pointers;
mod section;
mod states;

pub(in crate::storage) use section::write;
