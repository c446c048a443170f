//! Builds a morphological dictionary from entries of form, lemma and tags.

use super::builder::Builder;
use super::data::DictionaryData;
use super::sorter::Sorter;
use crate::dictionary::attachments::{AnalysisEncoding, LemmaCoding, SEPARATOR};
use crate::error::{Error, Limit, Result};
use crate::progress::Progress;
use crate::word::{MAX_PATH, validate_word};

const ENTRY_LENGTH: Limit = Limit::bytes("the entry has", MAX_PATH as u64);

/// The most bytes that coding adds to an entry: three counts and two separators.
const CODING_OVERHEAD: usize = 5;

/// The memory of each candidate's sorter. Up to three are filled at once.
const SORTER_BUDGET: usize = 64 << 20;

/// Collects analyses, and codes their lemmas.
pub(crate) struct MorphologyBuilder {
    forms: Builder,
    candidates: Vec<Candidate>,
    progress: Progress,
}

/// The analyses under one of the codings that compete.
struct Candidate {
    encoding: AnalysisEncoding,
    paths: Sorter,
}

impl MorphologyBuilder {
    /// A builder that gives the forms to `forms`. Without a `coding`, all three that cut are tried, and the one with
    /// the fewest transitions is kept.
    pub fn new(coding: Option<LemmaCoding>, forms: Builder, progress: &Progress) -> Self {
        let codings = match coding {
            Some(coding) => vec![coding],
            None => LemmaCoding::CUTTING.to_vec(),
        };
        let candidate = |coding| Candidate {
            encoding: AnalysisEncoding::new(coding),
            paths: Sorter::with_budget(SORTER_BUDGET),
        };
        Self {
            forms,
            candidates: codings.into_iter().map(candidate).collect(),
            progress: progress.clone(),
        }
    }

    /// Adds `form` as a word, with one analysis. The tags may be empty.
    pub fn add(&mut self, form: &str, lemma: &str, tags: &str) -> Result<()> {
        let form = validate_word(form)?;
        let lemma = validate_word(lemma)?;
        let tags = validate_word(tags)?;
        if form.len() + lemma.len() + tags.len() + CODING_OVERHEAD > MAX_PATH {
            return Err(Error::over_limit(ENTRY_LENGTH));
        }

        let mut annotation = Vec::new();
        for Candidate { encoding, paths } in &mut self.candidates {
            annotation.clear();
            let coding = encoding.coding;
            coding.encode(form.as_bytes(), lemma.as_bytes(), &mut annotation);
            if !tags.is_empty() {
                annotation.push(encoding.separator);
                annotation.extend(tags.bytes());
            }

            let mut path = format!("{form}{SEPARATOR}");
            path.extend(annotation.iter().map(|&byte| char::from(byte)));
            paths.push(&path, 0)?;
        }
        self.forms.add(&form)
    }

    /// Adds a form that has no analysis.
    pub fn add_form(&mut self, form: &str) -> Result<()> {
        self.forms.add(form)
    }

    /// The forms, with the analyses under the best of the codings.
    pub fn into_data(self) -> Result<DictionaryData> {
        let mut best = None;
        let mut fewest_transitions = usize::MAX;
        for Candidate { encoding, paths } in self.candidates {
            let automaton = paths.into_dag(&self.progress)?;
            let transitions = automaton.all_transitions().len();
            if transitions < fewest_transitions {
                fewest_transitions = transitions;
                best = Some((encoding, automaton));
            }
        }
        let mut data = self.forms.into_data()?;
        data.analyses = best;
        Ok(data)
    }
}
