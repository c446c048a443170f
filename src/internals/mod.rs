//! Entry points for the benchmarks and the fuzzers. They are not part of the API, and may change in any release.

mod experiments;
mod fuzzing;

pub use experiments::{Measured, add_to_cyclic, build_with, edit, fold, minimize_trie};
pub use fuzzing::FuzzTarget;

pub use crate::tui::Driver;
