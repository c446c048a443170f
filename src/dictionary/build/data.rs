//! A dictionary taken apart in memory: the form from which every file is written.

use crate::automaton::{CountedDag, Dag, Interner};
use crate::dictionary::attachments::AnalysisEncoding;
use crate::dictionary::attachments::Weights;
use crate::dictionary::dictionary::Dictionary;
use crate::dictionary::file::container;
use crate::dictionary::file::manifest::{
    LINKS, MANIFEST, Manifest, Metadata, Size, VocabularyLabel, WEIGHTS, automaton_tag,
};
use crate::error::{Error, Result};
use crate::storage::Layout;

pub(crate) struct DictionaryData {
    pub metadata: Metadata,
    pub words: Dag,
    /// By the indexes of `words`.
    pub weights: Option<Vec<u64>>,
    pub vocabularies: Vec<Vocabulary>,
    /// The section of links among the words of `vocabularies`.
    pub links: Option<Vec<u8>>,
    pub analyses: Option<(AnalysisEncoding, Dag)>,
}

/// A named subset of the words, as its own minimal automaton.
pub(crate) struct Vocabulary {
    pub label: VocabularyLabel,
    pub words: Dag,
}

impl DictionaryData {
    pub fn new(words: Dag) -> Self {
        Self {
            metadata: Metadata::default(),
            words,
            weights: None,
            vocabularies: Vec::new(),
            links: None,
            analyses: None,
        }
    }

    pub fn store(self, layout: Layout) -> Result<Dictionary> {
        let size = Size {
            states: self.words.state_count(),
            transitions: self.words.all_transitions().len(),
        };
        let (labels, mut others): (Vec<_>, Vec<_>) = self
            .vocabularies
            .into_iter()
            .map(|it| (it.label, it.words))
            .unzip();
        let (scheme, analyses) = self.analyses.unzip();
        others.extend(analyses);
        let written = layout.write(&CountedDag::new(minimize_together(self.words, others)?)?)?;

        let roots: Vec<_> = written.starts.iter().map(|&start| start.into()).collect();
        let manifest = Manifest {
            metadata: self.metadata,
            size,
            words: roots[0],
            vocabularies: labels.into_iter().zip(roots[1..].iter().copied()).collect(),
            analyses: scheme.zip(roots.last().copied()),
        };
        let manifest =
            serde_json::to_vec(&manifest).map_err(|error| Error::invalid(error.to_string()))?;
        let weights = self.weights.map(|weights| Weights::write(&weights));
        let mut sections = vec![
            (MANIFEST, &manifest[..]),
            (automaton_tag(layout), &written.bytes[..]),
        ];
        sections.extend(weights.as_deref().map(|bytes| (WEIGHTS, bytes)));
        sections.extend(self.links.as_deref().map(|bytes| (LINKS, bytes)));
        Dictionary::from_bytes(container::write(&sections))
    }
}

/// One automaton with an initial state for each of these.
fn minimize_together(first: Dag, others: Vec<Dag>) -> Result<Dag> {
    if others.is_empty() {
        return Ok(first);
    }
    let mut interner = Interner::default();
    let roots: Result<Vec<_>> = [first]
        .into_iter()
        .chain(others)
        .map(|dag| interner.import(&dag))
        .collect();
    Ok(interner.finish(roots?))
}

impl Dictionary {
    /// The same dictionary, with all that is attached to it, in `layout`. No word is listed on the way.
    pub fn with_layout(&self, layout: Layout) -> Result<Self> {
        self.parts()?.store(layout)
    }

    /// The parts of the whole file.
    pub(crate) fn parts(&self) -> Result<DictionaryData> {
        let vocabulary = |(label, words): (&VocabularyLabel, Self)| {
            Ok(Vocabulary {
                label: label.clone(),
                words: Interner::freeze(&words.view)?,
            })
        };
        let analyses = self
            .morphology()
            .map(|it| Ok::<_, Error>((it.encoding.clone(), Interner::freeze(&it.automaton)?)));
        Ok(DictionaryData {
            metadata: self.metadata().clone(),
            words: Interner::freeze(&self.file.words)?,
            weights: self.weights().map(|weights| weights.iter().collect()),
            vocabularies: self.vocabularies().map(vocabulary).collect::<Result<_>>()?,
            links: self.file.links.as_ref().map(|links| links.section.to_vec()),
            analyses: analyses.transpose()?,
        })
    }
}
