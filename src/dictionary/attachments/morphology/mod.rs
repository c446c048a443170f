//! Morphological analyses, stored as strings of the same automaton as the words (Daciuk 2000).

mod analyser;
mod encoding;
#[cfg(feature = "cli")]
mod generation;
mod lemma;

pub(crate) use analyser::Morphology;
#[cfg(feature = "cli")]
pub(crate) use encoding::Analysis;
pub(crate) use encoding::{AnalysisEncoding, SEPARATOR};
pub(crate) use lemma::LemmaCoding;
