//! The table of contents of a `.lxs` file, which is stored as JSON.

use serde::{Deserialize, Serialize};

use crate::automaton::{InitialState, StateId};
use crate::dictionary::attachments::AnalysisEncoding;
pub(crate) use crate::dictionary::attachments::{VocabularyKind, VocabularyLabel};
use crate::dictionary::file::container::Tag;
use crate::storage::Layout;

pub(in crate::dictionary) const MANIFEST: Tag = *b"META";
pub(in crate::dictionary) const WEIGHTS: Tag = *b"WGHT";
pub(in crate::dictionary) const LINKS: Tag = *b"LINK";

pub(in crate::dictionary) const fn automaton_tag(layout: Layout) -> Tag {
    match layout {
        Layout::Fast => *b"FAST",
        Layout::Compact => *b"PACK",
    }
}

/// What a dictionary says about itself.
///
/// ```
/// let mut metadata = lexiscope::Metadata::default();
/// metadata.language = Some("pt".into());
/// let dictionary = lexiscope::Builder::new().metadata(metadata).finish()?;
/// assert_eq!(dictionary.metadata().language.as_deref(), Some("pt"));
/// # Ok::<(), lexiscope::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Metadata {
    /// A title.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// A language code, such as `pt` or `pt-BR`. It chooses the adviser's rules.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub language: Option<String>,
    /// Where the words came from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<String>,
    /// The terms under which the words may be used.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub licence: Option<String>,
    /// Spelling rules that came with the words, in the format of a rule file.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub(crate) rules: String,
}

impl Metadata {
    /// Takes from `other` what is missing here. Credits and rules add up.
    pub(crate) fn absorb(&mut self, other: &Self) {
        self.name = self.name.take().or_else(|| other.name.clone());
        self.language = self.language.take().or_else(|| other.language.clone());
        for (ours, theirs) in [
            (&mut self.source, &other.source),
            (&mut self.licence, &other.licence),
        ] {
            match (ours, theirs) {
                (Some(ours), Some(theirs)) if !ours.contains(theirs) => {
                    *ours = format!("{ours}; {theirs}")
                }
                (ours @ None, _) => ours.clone_from(theirs),
                _ => {}
            }
        }
        if !self.rules.contains(&other.rules) {
            self.rules += &other.rules;
        }
    }
}

/// A [`InitialState`] as it is stored.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(in crate::dictionary) struct Root {
    state: u32,
    words: u64,
}

impl From<InitialState> for Root {
    fn from(start: InitialState) -> Self {
        Self {
            state: start.state.0,
            words: start.words,
        }
    }
}

impl Root {
    pub fn start(self) -> InitialState {
        InitialState {
            state: StateId(self.state),
            words: self.words,
        }
    }
}

/// The size of the minimal automaton of all words, without what is attached to them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Size {
    pub states: usize,
    pub transitions: usize,
}

#[derive(Debug, Serialize, Deserialize)]
pub(in crate::dictionary) struct Manifest {
    pub metadata: Metadata,
    pub size: Size,
    /// All words. Each vocabulary is a subset of them.
    pub words: Root,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub vocabularies: Vec<(VocabularyLabel, Root)>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub analyses: Option<(AnalysisEncoding, Root)>,
}

impl Manifest {
    pub fn starts(&self) -> Vec<InitialState> {
        let vocabularies = self.vocabularies.iter().map(|(_, root)| root);
        let roots = [&self.words]
            .into_iter()
            .chain(vocabularies)
            .chain(self.analyses.iter().map(|(_, root)| root));
        roots.map(|root| root.start()).collect()
    }
}
