//! Builds dictionaries: from plain or weighted words, from morphological analyses, from linked words, from
//! pronunciations and from definitions.

mod builder;
mod data;
mod definitions_builder;
mod links_builder;
mod morphology_builder;
mod pronunciations_builder;
mod run_file;
mod sorter;

pub use builder::Builder;
pub(crate) use data::DictionaryData;
pub(crate) use definitions_builder::DefinitionsBuilder;
pub(crate) use links_builder::LinksBuilder;
pub(crate) use morphology_builder::MorphologyBuilder;
pub(crate) use pronunciations_builder::PronunciationsBuilder;
pub(crate) use sorter::Sorter;
