//! What the panes see: the words in view, and the second dictionary if there is one.

use std::sync::{Arc, OnceLock};

use crate::analysis::ReverseIndex;
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::spelling::{Speller, SpellingPreference};
use crate::tui::runtime::job::Waker;

/// A dictionary that will not change, with what is derived from it on demand. An edit makes a new one.
pub(in crate::tui) struct DictionaryView {
    pub name: String,
    pub dictionary: Dictionary,
    preference: SpellingPreference,
    speller: OnceLock<Speller>,
    reverse_index: OnceLock<Result<Arc<ReverseIndex>>>,
}

impl DictionaryView {
    pub fn new(name: String, dictionary: Dictionary, preference: &SpellingPreference) -> Arc<Self> {
        Arc::new(Self {
            name,
            dictionary,
            preference: preference.clone(),
            speller: OnceLock::new(),
            reverse_index: OnceLock::new(),
        })
    }

    /// Slow the first time, so for workers only.
    pub fn speller(&self) -> &Speller {
        self.speller
            .get_or_init(|| self.preference.speller(&self.dictionary))
    }

    /// Slow the first time, so for workers only.
    pub fn reverse_index(&self) -> Result<Arc<ReverseIndex>> {
        self.reverse_index
            .get_or_init(|| ReverseIndex::new(&self.dictionary).map(Arc::new))
            .clone()
    }

    pub fn reverse_index_if_ready(&self) -> Option<&ReverseIndex> {
        self.reverse_index.get()?.as_deref().ok()
    }
}

pub(in crate::tui) struct Session {
    pub waker: Waker,
    pub subject: Arc<DictionaryView>,
    pub other: Option<Arc<DictionaryView>>,
}

/// Remembers which subject some result is for.
#[derive(Default)]
pub(in crate::tui) struct Seen(Option<Arc<DictionaryView>>);

impl Seen {
    /// Whether `subject` is another than the last time.
    pub fn is_new(&mut self, subject: Option<&Arc<DictionaryView>>) -> bool {
        let last = std::mem::replace(&mut self.0, subject.cloned());
        last.as_ref().map(Arc::as_ptr) != subject.map(Arc::as_ptr)
    }
}
