//! What a file holds beside its words: weights, vocabularies with the links among them, morphological analyses,
//! pronunciations, definitions, and the orthography of a Hunspell dictionary.

mod definitions;
mod embedded;
mod links;
mod lists;
mod morphology;
pub(crate) mod orthography;
mod pronunciations;
mod vocabulary;
mod weights;

pub(crate) use definitions::TextCoding;
pub(super) use definitions::{BlockWriter, Definitions, Meaning, RecordId, encode_record};
pub use definitions::{Definition, Related, Relation};
pub(super) use links::{Links, ListId, Member, NoteId, Term};
pub use morphology::Analysis;
pub(crate) use morphology::{
    AnalysisEncoding, CONTRACTION_TAG, LemmaCoding, Morphology, PART_SEPARATOR, SEPARATOR,
};
pub(crate) use pronunciations::{PRIMARY_STRESS, Pronunciation, Pronunciations, SECONDARY_STRESS};
pub(crate) use vocabulary::{VocabularyKind, VocabularyLabel};
#[cfg(feature = "cli")]
pub(crate) use weights::zero_weights;
pub(crate) use weights::{Weights, WeightsForm, weigh_each};
