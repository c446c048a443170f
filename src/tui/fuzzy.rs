//! Fuzzy matching as in fzf and skim, with accents and case ignored. Only this file knows the matcher's crate.

use std::cmp::Reverse;

use fuzzy_matcher::FuzzyMatcher;
use fuzzy_matcher::skim::SkimMatcherV2;

use crate::query::fold;

/// The matcher's table grows with the text times the pattern, so a text is scored by this many of its first bytes.
const MAX_SCORED_BYTES: usize = 200;

/// How well a text matches. The better of two sorts first: the closer match, and then the shorter text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank {
    score: Reverse<i64>,
    length: usize,
}

impl Rank {
    pub const WORST: Self = Self {
        score: Reverse(i64::MIN),
        length: usize::MAX,
    };
}

/// A pattern that matches the texts of which it is a subsequence.
pub(super) struct Fuzzy {
    matcher: SkimMatcherV2,
    pattern: String,
}

impl Fuzzy {
    pub fn new(pattern: &str) -> Self {
        Self {
            matcher: SkimMatcherV2::default().respect_case(),
            pattern: folded(pattern),
        }
    }

    /// The rank of `text`, if it matches. The empty pattern ranks all texts alike, so that a list keeps its order.
    pub fn rank(&self, text: &str) -> Option<Rank> {
        let score = self.matcher.fuzzy_match(&folded(text), &self.pattern)?;
        let length = if self.pattern.is_empty() {
            0
        } else {
            text.len()
        };
        Some(Rank {
            score: Reverse(score),
            length,
        })
    }

    /// The positions of the letters of `text` that match.
    pub fn positions(&self, text: &str) -> Vec<usize> {
        match self.matcher.fuzzy_indices(&folded(text), &self.pattern) {
            Some((_score, positions)) => positions,
            None => Vec::new(),
        }
    }

    /// The `items` whose text matches, best first.
    pub fn filter<T>(
        &self,
        items: impl IntoIterator<Item = T>,
        text_of: impl Fn(&T) -> &str,
    ) -> Vec<T> {
        let mut ranked = Vec::new();
        for item in items {
            if let Some(rank) = self.rank(text_of(&item)) {
                ranked.push((rank, item));
            }
        }
        ranked.sort_by_key(|(rank, _)| *rank);
        ranked.into_iter().map(|(_, item)| item).collect()
    }
}

/// The part of `text` that is scored, without accents or capitals.
fn folded(text: &str) -> String {
    fold(&text[..text.floor_char_boundary(MAX_SCORED_BYTES)])
}
