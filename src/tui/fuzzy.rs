//! Subsequence matching, with accents and case forgiven. This is the only file that knows the matcher's crate.

use std::cmp::Reverse;

use fuzzy_matcher::FuzzyMatcher;
use fuzzy_matcher::skim::SkimMatcherV2;

use crate::query::fold;

/// The matcher's table grows with the text times the pattern, so longer texts are scored by their start.
const LONGEST: usize = 200;

/// Lower is better: a closer match first, then a shorter text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank(Reverse<i64>, usize);

impl Rank {
    pub const WORST: Self = Self(Reverse(i64::MIN), usize::MAX);
}

pub(super) struct Fuzzy {
    matcher: SkimMatcherV2,
    pattern: String,
}

fn folded(text: &str) -> String {
    fold(&text[..text.floor_char_boundary(LONGEST)])
}

impl Fuzzy {
    pub fn new(pattern: &str) -> Self {
        Self {
            matcher: SkimMatcherV2::default().respect_case(),
            pattern: folded(pattern),
        }
    }

    pub fn rank(&self, text: &str) -> Option<Rank> {
        let score = self.matcher.fuzzy_match(&folded(text), &self.pattern)?;
        Some(Rank(
            Reverse(score),
            if self.pattern.is_empty() {
                0
            } else {
                text.len()
            },
        ))
    }

    /// The places of the letters that match.
    pub fn places(&self, text: &str) -> Vec<usize> {
        self.matcher
            .fuzzy_indices(&folded(text), &self.pattern)
            .map(|found| found.1)
            .unwrap_or_default()
    }

    /// The items that match, best first.
    pub fn filter<T>(
        &self,
        items: impl IntoIterator<Item = T>,
        text: impl Fn(&T) -> &str,
    ) -> Vec<T> {
        let mut ranked: Vec<_> = items
            .into_iter()
            .filter_map(|item| Some((self.rank(text(&item))?, item)))
            .collect();
        ranked.sort_by_key(|item| item.0);
        ranked.into_iter().map(|item| item.1).collect()
    }
}
