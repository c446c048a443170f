//! Morphological analyses, stored as strings of the same automaton as the words (Daciuk 2000).

mod analyser;
mod decoding;
mod encoding;
mod generation;
mod lemma;
mod stored;

pub use decoding::Analysis;
pub(crate) use encoding::{AnalysisEncoding, CONTRACTION_TAG, PART_SEPARATOR, SEPARATOR};
pub(crate) use lemma::LemmaCoding;
pub(crate) use stored::Morphology;
