//! Adds and removes words one at a time, at a cost that follows the word and not the dictionary.

use std::sync::Arc;

use crate::automaton::{CountedDag, Graph, Interner};
use crate::construct::{Change, MinimalGraph, NullObserver, unsorted};
use crate::dictionary::dictionary::Dictionary;
use crate::dictionary::edit::combine::combine;
use crate::error::{Error, Result};
use crate::storage::{EditOverlay, StoredAutomaton};
use crate::word::{MAX_WORDS, admit};

pub(crate) struct Editor {
    origin: Dictionary,
    minimal: MinimalGraph<NullObserver>,
    overlay: EditOverlay,
}

/// What one edit did to the automaton.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Edit {
    pub word: String,
    pub change: Change,
    pub states: i64,
    pub transitions: i64,
}

impl Editor {
    /// Reads all words of the file into memory, which costs about as much as [`Dictionary::verify`].
    pub fn new(origin: &Dictionary) -> Result<Self> {
        let base = CountedDag::new(Interner::freeze(&origin.file.words)?)?;
        let minimal = MinimalGraph::new(Graph::from(&base.dag), NullObserver);
        Ok(Self {
            origin: origin.clone(),
            minimal,
            overlay: EditOverlay::new(Arc::new(base)),
        })
    }

    /// `None` if the word was in already, or was not there to remove.
    pub fn apply(&mut self, word: &str, change: Change) -> Result<Option<Edit>> {
        let word = admit(word)?;
        if change == Change::Add && self.overlay.start.words == MAX_WORDS {
            return Err(Error::limit("the dictionary has 2^63 words, the limit"));
        }
        let size = |graph: &Graph| (graph.state_count() as i64, graph.transition_count() as i64);
        let before = size(&self.minimal.graph);
        if !unsorted::apply(&mut self.minimal, &word, change) {
            return Ok(None);
        }
        self.overlay.follow(&self.minimal.graph, &word);
        let after = size(&self.minimal.graph);
        Ok(Some(Edit {
            word: word.into(),
            change,
            states: after.0 - before.0,
            transitions: after.1 - before.1,
        }))
    }

    /// The words as they are now, for queries. Later edits do not change it.
    pub fn snapshot(&self) -> Dictionary {
        self.origin
            .viewing(StoredAutomaton::EditOverlay(self.overlay.clone()))
    }
}

impl Dictionary {
    /// A dictionary whose bytes hold just the words in view, with what is attached to them.
    pub(crate) fn materialize(&self) -> Result<Self> {
        if self.is_whole {
            return Ok(self.clone());
        }
        combine(&[self], Interner::freeze(&self.view)?)?.store(self.layout())
    }
}
