//! What several filters ask for together.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::dictionary::{Dictionary, Likeness};
use crate::error::Result;
use crate::query::{Intersection, Matcher};
use crate::tui::fuzzy::Fuzzy;
use crate::tui::workspace::session::DictionaryView;

/// The conditions on the words of one dictionary, and their order.
pub(super) struct WordQuery {
    pub view: Arc<DictionaryView>,
    /// A word starts with one of these. None of them starts with another.
    pub prefixes: Vec<String>,
    pub matchers: Intersection,
    /// The indexes of the only words that are allowed, in the order in which they are listed.
    pub candidates: Option<Vec<u64>>,
    /// The words of this dictionary are left out.
    pub excluded: Option<Dictionary>,
    /// The words that match this best come first, unless the commonest do.
    pub fuzzy: Option<Fuzzy>,
    pub is_commonest_first: bool,
    /// How a filter was understood, if not as it stands.
    pub notice: Option<String>,
}

impl WordQuery {
    /// The query for all the words of `view`.
    pub fn new(view: Arc<DictionaryView>) -> Self {
        Self {
            view,
            prefixes: vec![String::new()],
            matchers: Intersection::default(),
            candidates: None,
            excluded: None,
            fuzzy: None,
            is_commonest_first: false,
            notice: None,
        }
    }

    /// Whether one of the candidates meets the other conditions.
    pub fn allows(&mut self, word: &str) -> bool {
        let is_excluded = self
            .excluded
            .as_ref()
            .is_some_and(|other| other.contains(word));
        !is_excluded
            && self.prefixes.iter().any(|prefix| word.starts_with(prefix))
            && self.matchers.is_match(word)
    }

    /// Keeps the words that `matcher` accepts.
    pub fn require(&mut self, matcher: impl Matcher + Send + 'static) -> Result<()> {
        self.matchers.add(matcher);
        Ok(())
    }

    /// Keeps the words that start with one of `prefixes`.
    pub fn require_prefix(&mut self, prefixes: &[String]) {
        let mut common = Vec::new();
        for old in &self.prefixes {
            for new in prefixes {
                if new.starts_with(old) {
                    common.push(new.clone());
                } else if old.starts_with(new) {
                    common.push(old.clone());
                }
            }
        }
        self.prefixes = common;
    }

    /// Keeps the words that have `likeness` to `text`. Sounds have an index of their own, so this needs no search.
    pub fn require_sound(&mut self, text: &str, likeness: Likeness) -> Result<()> {
        let found = self.view.pronouncer().search(text, likeness)?;
        let mut indexes: Vec<u64> = found.words.iter().map(|word| word.index).collect();
        if let Some(earlier) = &self.candidates {
            let earlier: FxHashSet<&u64> = earlier.iter().collect();
            indexes.retain(|index| earlier.contains(index));
        }
        self.candidates = Some(indexes);
        self.notice = found.hearing.notice(text).or(self.notice.take());
        Ok(())
    }
}
