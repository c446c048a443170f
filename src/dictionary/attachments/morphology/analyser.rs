//! The analyses of a dictionary: from a form to its lemmas, and from a lemma to its forms.

use std::sync::OnceLock;

use crate::automaton::InitialState;
use crate::dictionary::attachments::morphology::encoding::{
    Analysis, AnalysisEncoding, SEPARATOR, convert,
};
use crate::dictionary::attachments::morphology::generation::{Codes, forms};
use crate::error::Result;
use crate::query::{Direction, Everything, Search, each_word, prefix_range};
use crate::storage::StoredAutomaton;

/// The most analyses of a form, or forms of a lemma, that are given.
const MAX_RESULTS: usize = 10_000;

#[derive(Debug)]
pub(crate) struct Morphology {
    pub scheme: AnalysisEncoding,
    pub automaton: StoredAutomaton,
    /// Found when first needed.
    codes: OnceLock<Codes>,
}

impl Morphology {
    pub(in crate::dictionary) fn new(
        scheme: AnalysisEncoding,
        stored: &StoredAutomaton,
        start: InitialState,
    ) -> Self {
        Self {
            scheme,
            automaton: stored.rooted(start),
            codes: OnceLock::new(),
        }
    }

    /// Calls `visit` with every analysis, in the order of the forms.
    pub fn each(&self, mut visit: impl FnMut(Analysis) -> Result<()>) -> Result<()> {
        each_word(&self.automaton, |_, path| {
            self.scheme.analysis(path).map_or(Ok(()), &mut visit)
        })
    }

    pub fn analyses(&self, form: &str) -> Vec<Analysis> {
        let form = convert(form, &self.scheme.input_conversion);
        if form.contains(SEPARATOR) {
            Vec::new()
        } else {
            self.under(&format!("{form}{SEPARATOR}"))
        }
    }

    fn under(&self, prefix: &str) -> Vec<Analysis> {
        let mut search = Search::within(
            &self.automaton,
            Everything,
            prefix_range(&self.automaton, prefix),
            Direction::Forward,
        );
        let paths = std::iter::from_fn(|| {
            search
                .next(&self.automaton)
                .map(|(_, path)| self.scheme.analysis(path))
        });
        paths.take(MAX_RESULTS).flatten().collect()
    }

    /// The analyses that have `lemma`.
    pub fn forms(&self, lemma: &str) -> Vec<Analysis> {
        let codes = self
            .codes
            .get_or_init(|| Codes::new(&self.automaton, &self.scheme));
        forms(&self.automaton, &self.scheme, codes, lemma, MAX_RESULTS)
    }
}
