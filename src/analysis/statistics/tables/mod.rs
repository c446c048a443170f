//! The functions that make the tables of statistics, with one file for each subject.

mod distribution;
pub(super) mod endings;
pub(super) mod states;
pub(super) mod summary;
pub(super) mod vocabularies;
pub(super) mod words;

pub(super) use summary::StoredSize;
