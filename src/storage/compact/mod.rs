//! The compact layout: Daciuk's (2000) vector of variable-length transitions, with a table of opcodes that codes the
//! common ones in one byte.
//!
//! ```text
//! ┌───────────────┬────────────────┬──────────┬─────────┬─────────────────┬────────┐
//! │ address width │ pointer shares │ alphabet │ opcodes │ popular targets │ states │
//! └───────────────┴────────────────┴──────────┴─────────┴─────────────────┴────────┘
//! ```
//!
//! A state's *address* is its distance from the end of the section. Its first byte tells which of three forms it has.
//! Brackets mark the parts of a transition that its opcode may make unnecessary.
//!
//! ```text
//! list           │ transition │ transition │ ...
//! counted list   │ 254 │ varint count of words │ transition │ transition │ ...
//! arrays         │ 255 │ widths │ length │ codes │ target ids │ running totals of words │
//!
//! transition     │ opcode │ [code] │ [pointer] │
//! ```
//!
//! These are the techniques that make it small:
//!
//! - Finality is a mark on transitions, so states that differ only in finality are stored once.
//! - A stop bit marks the last transition of a list, which then needs no length.
//! - A target that directly follows its source needs no pointer.
//! - Any other pointer is local, indirect or absolute, whichever is shortest.
//! - A count of words is stored only where numbering needs it and to add it up again would be slow.
//!
//! A list is searched from its start. The few states that are large or busy are arrays instead, for binary search.

mod format;
mod read;
mod write;

pub(super) use read::CompactAutomaton;
pub(super) use write::write;
