//! Adds and removes words one at a time, by the incremental construction for unsorted words (Daciuk et al. 2000).
//! The cost of an edit follows the word and not the dictionary.

use std::sync::Arc;

use super::combine::combine;
use crate::automaton::{CountedDag, Graph, Interner, Numbered};
use crate::construct::{Change, MinimalGraph, NullObserver, unsorted};
use crate::dictionary::dictionary::Dictionary;
use crate::error::{Error, Limit, Result};
use crate::storage::{EditOverlay, StoredAutomaton};
use crate::word::{MAX_WORDS, validate_word};

const WORDS: Limit = Limit::count("the dictionary would have", MAX_WORDS, "words");

/// A dictionary in memory whose words can be changed. It is minimal after each edit.
pub(crate) struct Editor {
    /// The dictionary before the first edit, which has the attachments.
    original: Dictionary,
    /// The automaton that is edited.
    minimal: MinimalGraph<NullObserver>,
    /// The same automaton with its words counted, in a form that is cheap to copy.
    overlay: EditOverlay,
}

/// One edit, with what it did to the automaton.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Edit {
    /// The word, as a dictionary stores it.
    pub word: String,
    pub change: Change,
    /// The states that were gained, or lost if negative.
    pub states: i64,
    /// The transitions that were gained, or lost if negative.
    pub transitions: i64,
}

impl Editor {
    /// Reads all words of the file into memory, which costs about as much as [`Dictionary::verify`].
    pub fn new(original: &Dictionary) -> Result<Self> {
        let base = CountedDag::new(Interner::minimize(&original.file.words)?)?;
        Ok(Self {
            original: original.clone(),
            minimal: MinimalGraph::new(Graph::from(&base.dag), NullObserver),
            overlay: EditOverlay::new(Arc::new(base)),
        })
    }

    /// Adds or removes `word`. Returns `None` if it was there already, or was not there to remove.
    pub fn apply(&mut self, word: &str, change: Change) -> Result<Option<Edit>> {
        let word = validate_word(word)?;
        if change == Change::Add && self.overlay.word_count() == WORDS.max() {
            return Err(Error::over_limit(WORDS));
        }

        let states_before = self.minimal.graph.state_count() as i64;
        let transitions_before = self.minimal.graph.transition_count() as i64;
        if !unsorted::apply(&mut self.minimal, &word, change) {
            return Ok(None);
        }
        let graph = &self.minimal.graph;
        self.overlay.copy_path(graph, &word);

        Ok(Some(Edit {
            word: word.into(),
            change,
            states: graph.state_count() as i64 - states_before,
            transitions: graph.transition_count() as i64 - transitions_before,
        }))
    }

    /// The words as they are now, for queries. Later edits do not change it.
    pub fn snapshot(&self) -> Dictionary {
        let view = StoredAutomaton::EditOverlay(self.overlay.clone());
        self.original.with_view(view)
    }
}

impl Dictionary {
    /// A dictionary whose bytes hold just the words in view, with what is attached to them.
    pub(crate) fn materialize(&self) -> Result<Self> {
        if self.is_whole {
            return Ok(self.clone());
        }
        let words = Interner::minimize(&self.view)?;
        combine(&[self], words)?.store(self.layout())
    }
}
