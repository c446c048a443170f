//! The papers' ways to store an automaton in fewer bytes. Each writes real bytes, and is searched from them alone.

mod binary;
mod bits;
mod daciuk;
mod encoding;
mod fold;
mod lists;
mod plan;
mod recoding;
mod survey;
mod switches;
mod technique;
#[cfg(test)]
mod tests;

pub(crate) use encoding::StorageListing;
pub(crate) use survey::{SizeMeasurement, SizeSurvey, table};
pub(crate) use switches::{DaciukOption, DaciukOptions};
pub(crate) use technique::Technique;
