//! The vector of transitions of Daciuk (2000), "Experiments with automata compression".
//!
//! Only transitions are stored, and a state is the address of its first one. The options are those of the paper's
//! section on compression techniques. Writing takes three steps: `placement` decides where each state goes, `records`
//! gives each transition its pointer and its address, and `write` turns those into bytes.

mod format;
mod options;
mod placement;
mod read;
mod records;
mod write;

pub(crate) use options::{DaciukOption, DaciukOptions};
pub(super) use read::read;
pub(super) use write::write;
