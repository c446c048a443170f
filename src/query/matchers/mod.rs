//! The filters that a search can apply. Each implements [`Matcher`](super::Matcher).

mod anagram;
mod glob;
mod levenshtein;
mod pattern;
mod subsequence;

pub(crate) use anagram::Anagram;
pub(crate) use levenshtein::Levenshtein;
#[cfg(test)]
pub(super) use levenshtein::MAX_DISTANCE;
pub(crate) use pattern::Pattern;
pub(crate) use subsequence::Subsequence;
