//! Words, what is attached to them, and the file that holds it all: building, opening, editing and saving.

pub(crate) mod atomic;
mod builder;
mod bundled;
mod combine;
mod container;
mod data;
mod editor;
mod entry;
mod face;
mod generation;
mod lemma;
mod links;
mod links_builder;
mod manifest;
mod morphology;
mod morphology_builder;
mod scheme;
mod sorter;
#[cfg(test)]
mod tests;
mod weights;
mod words;

pub use builder::Builder;
pub(crate) use bundled::{BUNDLED, is_bundled};
pub(crate) use combine::{combine, merge};
pub(crate) use container::MAGIC;
#[cfg(any(test, feature = "internals"))]
pub(crate) use container::reseal;
pub(crate) use data::DictionaryData;
pub(crate) use editor::{Edit, Editor};
pub(crate) use entry::Section;
pub use face::Dictionary;
pub(crate) use lemma::LemmaCoding;
pub(crate) use links_builder::LinksBuilder;
pub use manifest::Metadata;
pub(crate) use manifest::VocabularyKind;
pub(crate) use morphology_builder::MorphologyBuilder;
pub(crate) use scheme::{AnalysisEncoding, SEPARATOR};
pub(crate) use sorter::Sorter;
pub(crate) use weights::weigh_each;
pub use words::{Near, Words};
