//! One module for each format that is written, and the table from which the choices of `export` are made.

pub(crate) mod att;
pub(crate) mod dot;
mod extras;
pub(crate) mod fsa5;
pub(crate) mod list;
mod named;
mod writer;

#[cfg(feature = "cli")]
pub(crate) use writer::FilePair;
pub(crate) use writer::{ExportFormat, Writer};

/// Every format that is written, in the order of the help text.
pub(crate) static EXPORT_FORMATS: &[&ExportFormat] = &[
    &list::WORDS,
    &list::WORDS_WITH_WEIGHTS,
    &dot::FORMAT,
    &att::FORMAT,
    &att::HFST,
    &att::OPENFST,
    &named::TABLE,
    &named::JFLAP,
    &fsa5::FORMAT,
];
