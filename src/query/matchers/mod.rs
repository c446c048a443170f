//! The filters that a search can apply. Each implements [`Matcher`](super::Matcher).

#[cfg(feature = "cli")]
mod anagram;
#[cfg(feature = "cli")]
mod glob;
mod levenshtein;
#[cfg(feature = "cli")]
mod pattern;
#[cfg(feature = "cli")]
mod subsequence;

#[cfg(feature = "cli")]
pub(crate) use anagram::Anagram;
pub(crate) use levenshtein::Levenshtein;
#[cfg(test)]
pub(super) use levenshtein::MAX_DISTANCE;
#[cfg(feature = "cli")]
pub(crate) use pattern::Pattern;
#[cfg(feature = "cli")]
pub(crate) use subsequence::Subsequence;
