//! The analyses of an open file.

use super::encoding::AnalysisEncoding;
use crate::storage::StoredAutomaton;

/// A morphological analyser and generator.
#[derive(Debug)]
pub(crate) struct Morphology {
    pub encoding: AnalysisEncoding,
    /// The automaton that has one string for each analysis.
    pub automaton: StoredAutomaton,
    /// The index for generation, which is made when first needed.
    pub(super) codes: std::sync::OnceLock<super::generation::LemmaCodes>,
}

impl Morphology {
    pub fn new(encoding: AnalysisEncoding, automaton: StoredAutomaton) -> Self {
        Self {
            encoding,
            automaton,
            codes: std::sync::OnceLock::new(),
        }
    }
}
