//! What can be learnt about a dictionary: the papers' statistics, its size under each technique, and its use as a
//! code for text.

mod as_text;
pub(crate) mod compression;
mod convention;
mod growth;
mod paper;
mod reverse_index;
pub(crate) mod sizes;
mod statistics;
mod table;
#[cfg(test)]
mod tests;

pub(crate) use as_text::gzip_size;
pub(crate) use convention::{Convention, Measure};
pub(crate) use growth::{Figure, Growth, Order};
pub(crate) use paper::add_paper;
pub(crate) use reverse_index::ReverseIndex;
pub(crate) use statistics::{Statistics, Topic};
pub(crate) use table::{Cell, Detail, Row, Table, json_key};
