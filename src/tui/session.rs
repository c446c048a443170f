//! What the panes see: the words in view, and the second dictionary if there is one.

use std::sync::{Arc, OnceLock};

use super::job::Waker;
use crate::analysis::Atlas;
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::spelling::{Preference, Speller};

/// A dictionary that will not change, with what is derived from it on demand. An edit makes a new one.
pub(super) struct Subject {
    pub name: String,
    pub dictionary: Dictionary,
    preference: Preference,
    speller: OnceLock<Speller>,
    atlas: OnceLock<Result<Arc<Atlas>>>,
}

impl Subject {
    pub fn new(name: String, dictionary: Dictionary, preference: &Preference) -> Arc<Self> {
        Arc::new(Self {
            name,
            dictionary,
            preference: preference.clone(),
            speller: OnceLock::new(),
            atlas: OnceLock::new(),
        })
    }

    /// Slow the first time, so for workers only.
    pub fn speller(&self) -> &Speller {
        self.speller
            .get_or_init(|| self.preference.speller(&self.dictionary))
    }

    /// Slow the first time, so for workers only.
    pub fn atlas(&self) -> Result<Arc<Atlas>> {
        self.atlas
            .get_or_init(|| Atlas::new(&self.dictionary).map(Arc::new))
            .clone()
    }

    pub fn atlas_if_ready(&self) -> Option<&Atlas> {
        self.atlas.get()?.as_deref().ok()
    }
}

pub(super) struct Session {
    pub waker: Waker,
    pub subject: Arc<Subject>,
    pub other: Option<Arc<Subject>>,
}

/// Remembers which subject some result is for.
#[derive(Default)]
pub(super) struct Seen(Option<Arc<Subject>>);

impl Seen {
    /// Whether `subject` is another than the last time.
    pub fn is_new(&mut self, subject: Option<&Arc<Subject>>) -> bool {
        let last = std::mem::replace(&mut self.0, subject.cloned());
        last.as_ref().map(Arc::as_ptr) != subject.map(Arc::as_ptr)
    }
}
