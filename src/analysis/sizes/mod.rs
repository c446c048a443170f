//! The papers' ways to store an automaton in fewer bytes. Each writes real bytes, and is searched from them alone.

mod binary;
mod bits;
mod daciuk;
mod encoding;
mod fold;
mod listing;
mod lists;
mod measurement;
mod options;
mod plan;
mod recoding;
mod survey;
mod technique;
#[cfg(test)]
mod tests;

pub(crate) use listing::StorageListing;
pub(crate) use measurement::{SizeMeasurement, narrow_size_table, size_table};
pub(crate) use options::{DaciukOption, DaciukOptions};
pub(crate) use survey::SizeSurvey;
pub(crate) use technique::Technique;
