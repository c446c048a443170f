//! A vocabulary is a named subset of the words: one part of speech of a thesaurus, or one language of a
//! translation dictionary. Each has its own initial state in the shared automaton.

use serde::{Deserialize, Serialize};

/// What the words of a vocabulary have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum VocabularyKind {
    PartOfSpeech,
    Language,
}

/// The name of a vocabulary, such as `noun` or `pt`, with its kind.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct VocabularyLabel {
    pub name: String,
    pub kind: VocabularyKind,
}
