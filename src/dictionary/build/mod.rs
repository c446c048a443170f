//! Building dictionaries.

pub(crate) mod builder;
pub(crate) mod data;
pub(crate) mod links_builder;
pub(crate) mod morphology_builder;
mod run_file;
pub(crate) mod sorter;
