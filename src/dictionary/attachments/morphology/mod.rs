//! Morphological analyses.

pub(crate) mod analyser;
pub(crate) mod encoding;
pub(crate) mod generation;
pub(crate) mod lemma;
