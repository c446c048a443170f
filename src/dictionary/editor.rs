//! Adds and removes words one at a time, at a cost that follows the word and not the dictionary.

use std::sync::Arc;

use super::combine::combine;
use super::face::Dictionary;
use crate::automaton::{Counted, Graph, Interner};
use crate::construct::{Change, Minimal, Silent, unsorted};
use crate::error::{Error, Result};
use crate::storage::{Draft, Stored};
use crate::word::{MAX_WORDS, admit};

pub(crate) struct Editor {
    origin: Dictionary,
    minimal: Minimal<Silent>,
    draft: Draft,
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
        let base = Counted::new(Interner::freeze(&origin.file.words)?)?;
        let minimal = Minimal::new(Graph::from(&base.dag), Silent);
        Ok(Self {
            origin: origin.clone(),
            minimal,
            draft: Draft::new(Arc::new(base)),
        })
    }

    /// `None` if the word was in already, or was not there to remove.
    pub fn apply(&mut self, word: &str, change: Change) -> Result<Option<Edit>> {
        let word = admit(word)?;
        if change == Change::Add && self.draft.start.words == MAX_WORDS {
            return Err(Error::limit("the dictionary has 2^63 words, the limit"));
        }
        let size = |graph: &Graph| (graph.state_count() as i64, graph.transition_count() as i64);
        let before = size(&self.minimal.graph);
        if !unsorted::apply(&mut self.minimal, &word, change) {
            return Ok(None);
        }
        self.draft.follow(&self.minimal.graph, &word);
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
        self.origin.viewing(Stored::Draft(self.draft.clone()))
    }
}

impl Dictionary {
    /// A dictionary whose bytes hold just the words in view, with what is attached to them.
    pub(crate) fn settled(&self) -> Result<Self> {
        if self.is_whole {
            return Ok(self.clone());
        }
        combine(&[self], Interner::freeze(&self.view)?)?.store(self.layout())
    }
}
