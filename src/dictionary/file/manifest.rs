//! The manifest of a `.lxs` file: its table of contents, which is stored as JSON.
//!
//! The names of the fields here are part of the file format.

use serde::{Deserialize, Serialize};

use crate::automaton::{InitialState, StateId};
use crate::dictionary::attachments::{AnalysisEncoding, VocabularyLabel};
use crate::dictionary::metadata::Metadata;

/// The metadata of a file, and where each set of strings starts in its one automaton.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Manifest {
    pub metadata: Metadata,
    pub size: AutomatonSize,
    /// The root of all words. Each vocabulary is a subset of them.
    pub words: Root,
    /// The label and the root of each vocabulary.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub vocabularies: Vec<(VocabularyLabel, Root)>,
    /// How the morphological analyses are coded, and their root.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub analyses: Option<(AnalysisEncoding, Root)>,
}

impl Manifest {
    /// The initial states of the words, of each vocabulary and of the analyses, in that order.
    pub fn initial_states(&self) -> Vec<InitialState> {
        let mut roots = vec![self.words];
        roots.extend(self.vocabularies.iter().map(|&(_, root)| root));
        roots.extend(self.analyses.iter().map(|&(_, root)| root));
        roots.into_iter().map(InitialState::from).collect()
    }

    /// The number of terms, which is the sum of the vocabularies' sizes.
    pub fn term_count(&self) -> u64 {
        let sizes = self.vocabularies.iter().map(|(_, root)| root.words);
        sizes.fold(0, u64::saturating_add)
    }
}

/// The size of the minimal automaton of all words, without what is attached to them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct AutomatonSize {
    pub states: usize,
    pub transitions: usize,
}

/// An [`InitialState`] as the manifest stores it.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Root {
    state: u32,
    /// The number of strings that start here.
    pub words: u64,
}

impl From<InitialState> for Root {
    fn from(initial: InitialState) -> Self {
        Self {
            state: initial.state.0,
            words: initial.word_count,
        }
    }
}

impl From<Root> for InitialState {
    fn from(root: Root) -> Self {
        Self {
            state: StateId(root.state),
            word_count: root.words,
        }
    }
}
