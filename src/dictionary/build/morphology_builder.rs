//! Collects entries of form, lemma and tags, and codes them.

use crate::automaton::Dag;
use crate::dictionary::attachments::morphology::encoding::{AnalysisEncoding, SEPARATOR};
use crate::dictionary::attachments::morphology::lemma::LemmaCoding;
use crate::dictionary::build::builder::Builder;
use crate::dictionary::build::data::DictionaryData;
use crate::dictionary::build::sorter::Sorter;
use crate::error::{Error, Result};
use crate::progress::Progress;
use crate::text::grouped;
use crate::word::{MAX_PATH, admit};

pub(crate) struct MorphologyBuilder {
    forms: Builder,
    /// The entries under each of the codings that compete.
    candidates: Vec<(AnalysisEncoding, Sorter)>,
    progress: Progress,
}

impl MorphologyBuilder {
    /// Without a `coding`, all three that cut are tried, and the one with the fewest transitions is kept.
    pub fn new(coding: Option<LemmaCoding>, forms: Builder, progress: &Progress) -> Self {
        let codings = coding.map_or(LemmaCoding::CUTTING.to_vec(), |coding| vec![coding]);
        let candidates = codings
            .into_iter()
            .map(|coding| (AnalysisEncoding::new(coding), Sorter::with_budget(64 << 20)))
            .collect();
        Self {
            forms,
            candidates,
            progress: progress.clone(),
        }
    }

    pub fn add(&mut self, form: &str, lemma: &str, tags: &str) -> Result<()> {
        let (form, lemma, tags) = (admit(form)?, admit(lemma)?, admit(tags)?);
        if form.len() + lemma.len() + tags.len() + 5 > MAX_PATH {
            return Err(Error::limit(format!(
                "the entry is longer than the limit, {} bytes",
                grouped(MAX_PATH)
            )));
        }
        let mut annotation = Vec::new();
        for (scheme, sorter) in &mut self.candidates {
            annotation.clear();
            scheme
                .coding
                .encode(form.as_bytes(), lemma.as_bytes(), &mut annotation);
            if !tags.is_empty() {
                annotation.push(scheme.separator);
                annotation.extend(tags.bytes());
            }
            let letters = form
                .chars()
                .chain([SEPARATOR])
                .chain(annotation.iter().map(|&byte| char::from(byte)));
            sorter.push(&letters.collect::<String>(), 0)?;
        }
        self.forms.add(&form)
    }

    /// Adds a form that has no analysis.
    pub fn add_form(&mut self, form: &str) -> Result<()> {
        self.forms.add(form)
    }

    pub fn into_data(self) -> Result<DictionaryData> {
        let mut best: Option<(AnalysisEncoding, Dag)> = None;
        for (scheme, sorter) in self.candidates {
            let dag = sorter.into_dag(&self.progress)?;
            if best
                .as_ref()
                .is_none_or(|(_, best)| dag.all_transitions().len() < best.all_transitions().len())
            {
                best = Some((scheme, dag));
            }
        }
        Ok(DictionaryData {
            analyses: best,
            ..self.forms.into_data()?
        })
    }
}
