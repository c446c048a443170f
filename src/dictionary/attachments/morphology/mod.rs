//! Morphological analyses, stored as strings of the same automaton as the words (Daciuk 2000).

#[cfg(feature = "cli")]
mod analyser;
#[cfg(feature = "cli")]
mod decoding;
mod encoding;
#[cfg(feature = "cli")]
mod generation;
mod lemma;
mod stored;

#[cfg(feature = "cli")]
pub(crate) use decoding::Analysis;
pub(crate) use encoding::{AnalysisEncoding, CONTRACTION_TAG, PART_SEPARATOR, SEPARATOR};
pub(crate) use lemma::LemmaCoding;
pub(crate) use stored::Morphology;
