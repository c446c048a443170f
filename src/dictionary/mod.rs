//! Words, what is attached to them, and the file that holds it all: building, opening, editing and saving.

mod attachments;
mod build;
mod bundled;
#[expect(clippy::module_inception, reason = "the file of the type `Dictionary`")]
mod dictionary;
mod edit;
mod entry;
mod file;
#[cfg(test)]
mod tests;
mod words;

pub(crate) use attachments::LemmaCoding;
pub(crate) use attachments::weigh_each;
pub(crate) use attachments::{AnalysisEncoding, SEPARATOR};
pub use build::builder::Builder;
pub(crate) use build::data::DictionaryData;
pub(crate) use build::links_builder::LinksBuilder;
pub(crate) use build::morphology_builder::MorphologyBuilder;
pub(crate) use build::sorter::Sorter;
pub(crate) use bundled::{BUNDLED, is_bundled};
pub use dictionary::Dictionary;
pub(crate) use edit::combine::{combine, merge};
pub(crate) use edit::editor::{Edit, Editor};
pub(crate) use entry::Section;
pub(crate) use file::atomic;
pub(crate) use file::container::MAGIC;
#[cfg(any(test, feature = "internals"))]
pub(crate) use file::container::reseal;
pub use file::manifest::Metadata;
pub(crate) use file::manifest::VocabularyKind;
pub use words::{Near, Words};
