//! The vector of transitions of Daciuk (2000), "Experiments with automata compression".

mod options;
mod placement;
mod write;

pub(crate) use options::{DaciukOption, DaciukOptions};
pub(super) use write::{read, write};
