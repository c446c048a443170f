//! The fast layout: a transition table compressed by row displacement, also known as a comb vector. These are the
//! overlapped state arrays of Lucchesi and Kowaltowski (1992, section 3).
//!
//! Each state is a row indexed by letter code, and the rows are slid over one another so that the transitions of one
//! fill the gaps of others. Where a row starts is the state's *base*. A step reads the one cell at `base + code`.
//!
//! With the codes a = 1, b = 2 and c = 3, the states P {a → X, c → Y} and Q {a → Y, c → Z} fit in four cells:
//!
//! ```text
//! cell            1       2       3       4       5
//! P, at base 1           a → X           c → Y
//! Q, at base 2                   a → Y           c → Z
//! ```
//!
//! A cell holds its own code, and no two states have the same base. So a cell belongs to the state that asks for it
//! exactly when its code is the one asked for. If P asks for b, it finds an a in cell 3, and has no such transition.
//!
//! The section is a header and three parallel arrays, so that a query reads only the arrays that it needs:
//!
//! ```text
//! ┌────────┬──────────────────┬──────────────────┬─────────────────────────┐
//! │ header │ cells            │ counts           │ links                   │
//! │        │ target id, code  │ words before     │ next code, first code   │
//! └────────┴──────────────────┴──────────────────┴─────────────────────────┘
//!            for membership     for numbering      for listing
//! ```
//!
//! The links chain the codes of each state in order, which saves trying every letter to list its transitions.

mod format;
mod packer;
mod read;
mod write;

pub(super) use format::{NARROW_CELL, WIDE_CELL, cell_width};
#[cfg(feature = "cli")]
pub(crate) use packer::RowPacker;
pub(super) use read::{FastAutomaton, MEMBERSHIP_ONLY, WITH_INDEX};
pub(super) use write::write;
