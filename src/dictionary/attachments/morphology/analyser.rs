//! The analyses of a dictionary, in both directions: from a form to its lemmas, and from a lemma to its forms.

use std::sync::OnceLock;

use super::encoding::{Analysis, AnalysisEncoding, SEPARATOR};
use super::generation::LemmaCodes;
use crate::error::Result;
use crate::query::{Direction, MatchAll, Search, for_each_word, prefix_range};
use crate::storage::StoredAutomaton;

/// The most analyses of a form, or forms of a lemma, that are given. A file of 300 bytes can have billions.
const MAX_RESULTS: usize = 10_000;

/// A morphological analyser and generator.
#[derive(Debug)]
pub(crate) struct Morphology {
    pub encoding: AnalysisEncoding,
    /// The automaton that has one string for each analysis.
    pub automaton: StoredAutomaton,
    /// The index for generation, which is made when first needed.
    codes: OnceLock<LemmaCodes>,
}

impl Morphology {
    pub fn new(encoding: AnalysisEncoding, automaton: StoredAutomaton) -> Self {
        Self {
            encoding,
            automaton,
            codes: OnceLock::new(),
        }
    }

    /// Calls `visit` with every analysis, in the order of the forms.
    pub fn each(&self, mut visit: impl FnMut(Analysis) -> Result<()>) -> Result<()> {
        for_each_word(&self.automaton, |_, path| {
            match self.encoding.decode_analysis(path) {
                Some(analysis) => visit(analysis),
                None => Ok(()),
            }
        })
    }

    /// The analyses that have `form`.
    pub fn analyses(&self, form: &str) -> Vec<Analysis> {
        let form = self.encoding.convert_input(form);
        if form.contains(SEPARATOR) {
            return Vec::new();
        }
        let mut indexes = prefix_range(&self.automaton, &format!("{form}{SEPARATOR}"));
        indexes.end = indexes
            .end
            .min(indexes.start.saturating_add(MAX_RESULTS as u64));

        let mut search = Search::within(&self.automaton, MatchAll, indexes, Direction::Forward);
        let mut analyses = Vec::new();
        while let Some((_, path)) = search.next(&self.automaton) {
            analyses.extend(self.encoding.decode_analysis(path));
        }
        analyses
    }

    /// The analyses that have `lemma`.
    pub fn forms(&self, lemma: &str) -> Vec<Analysis> {
        let codes = self
            .codes
            .get_or_init(|| LemmaCodes::collect(&self.automaton, &self.encoding));
        codes.forms(&self.automaton, &self.encoding, lemma, MAX_RESULTS)
    }
}
