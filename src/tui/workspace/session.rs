//! What the panes see of the workspace: immutable snapshots of the open dictionaries.

use std::sync::{Arc, OnceLock};

use crate::analysis::ReverseIndex;
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::formats::OpenedFiles;
use crate::reference::{Reference, References};
use crate::spelling::{Pronouncer, Speller, SpellingPreference};
use crate::tui::runtime::job::Waker;

/// All that a pane needs from outside itself.
pub(in crate::tui) struct Session {
    /// Wakes the main loop. Each job is started with it.
    pub waker: Waker,
    /// The main dictionary with its edits, or the vocabulary of it that the user has chosen.
    pub main: Arc<DictionaryView>,
    /// The dictionary that the main one is compared with.
    pub compared: Option<Arc<DictionaryView>>,
    /// The files that the explorer has read. Whatever it writes is checked against them first.
    pub protected_files: OpenedFiles,
}

/// A dictionary that will not change, with what is derived from it on demand. An edit makes a new one.
pub(in crate::tui) struct DictionaryView {
    /// What the screen calls it.
    pub name: String,
    pub dictionary: Dictionary,
    spelling: SpellingPreference,
    speller: OnceLock<Speller>,
    references: References,
    reverse_index: OnceLock<Result<Arc<ReverseIndex>>>,
}

impl DictionaryView {
    /// A view of `dictionary`, beside which the `added` dictionaries are consulted.
    pub fn new(
        name: String,
        dictionary: Dictionary,
        spelling: &SpellingPreference,
        added: Vec<Reference>,
    ) -> Arc<Self> {
        let main = Reference::new(&name, dictionary.clone());
        Arc::new(Self {
            name,
            dictionary,
            spelling: spelling.clone(),
            speller: OnceLock::new(),
            references: References::new(main, added),
            reverse_index: OnceLock::new(),
        })
    }

    /// The checker and the adviser. They are slow to make the first time, so this is for workers only.
    pub fn speller(&self) -> &Speller {
        self.speller
            .get_or_init(|| self.spelling.speller(&self.dictionary))
    }

    /// The sounds of the words. They are slow to open the first time, so this is for workers only.
    pub fn pronouncer(&self) -> &Pronouncer {
        self.references.pronouncer()
    }

    /// This dictionary with those that are consulted beside it. The first question is slow, so it is for workers only.
    pub fn references(&self) -> &References {
        &self.references
    }

    /// The index of incoming transitions. It is slow to make the first time, so this is for workers only.
    pub fn reverse_index(&self) -> Result<Arc<ReverseIndex>> {
        self.reverse_index
            .get_or_init(|| ReverseIndex::new(&self.dictionary).map(Arc::new))
            .clone()
    }

    /// The reverse index if a worker has made it. This never waits, so a view may call it.
    pub fn reverse_index_if_ready(&self) -> Option<&ReverseIndex> {
        self.reverse_index.get()?.as_deref().ok()
    }
}

/// Tells a pane when a dictionary has been replaced, so that what was computed from it is stale.
#[derive(Default)]
pub(in crate::tui) struct ChangeTracker {
    /// Holding the view keeps its address from being used for another.
    last_seen: Option<Arc<DictionaryView>>,
}

impl ChangeTracker {
    /// Whether `view` is not the one of the last call.
    pub fn is_new(&mut self, view: Option<&Arc<DictionaryView>>) -> bool {
        let is_new = self.last_seen.as_ref().map(Arc::as_ptr) != view.map(Arc::as_ptr);
        self.last_seen = view.cloned();
        is_new
    }
}
