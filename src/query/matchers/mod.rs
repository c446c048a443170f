//! The filters that a search can apply.

pub(super) mod anagram;
pub(super) mod levenshtein;
pub(super) mod pattern;
pub(super) mod subsequence;
