//! The fast layout: the overlapped state arrays of Lucchesi and Kowaltowski (1992, section 3).
//!
//! Each state is an array indexed by letter, and the arrays are slid over one another so that the transitions of
//! one fill the gaps of others. A cell holds its own letter, and no two states start at the same base, so a cell
//! belongs to the state that asks for it exactly when the letter is the one asked for.

mod packer;
mod read;
mod write;

pub(crate) use packer::Packer;
pub(super) use read::Fast;
pub(super) use write::write;
