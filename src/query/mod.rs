//! Questions that any automaton can answer: numbers, listings, patterns and nearness.

mod anagram;
mod directory;
mod folding;
mod levenshtein;
mod numbering;
mod pattern;
mod search;
mod subsequence;
#[cfg(test)]
mod tests;

pub(crate) use anagram::Anagram;
pub(crate) use directory::PrefixDirectory;
pub(crate) use folding::{fold, fold_letter, forgiving_prefix, lower};
pub(crate) use levenshtein::Levenshtein;
pub(crate) use numbering::{
    NumberingStep, index_of, indexes_of, prefix_range, trace, word_at, words_before,
};
pub(crate) use pattern::Pattern;
pub(crate) use search::{Direction, Everything, Matcher, Search, each_word};
pub(crate) use subsequence::Subsequence;
