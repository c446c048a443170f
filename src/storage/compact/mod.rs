//! The compact layout: Daciuk's (2000) vector of transitions, with a table that codes the common ones in a byte.
//!
//! Finality is a mark on transitions, the last transition of a state has a stop bit, and a target that follows
//! its source needs no pointer. Other pointers are local, indirect or absolute, whichever is shortest. A count of
//! words is stored only where numbering needs it and adding it up again would be slow.

mod format;
mod nodes;
mod read;
mod write;

pub(super) use read::Compact;
pub(super) use write::write;
