//! Questions that any automaton can answer: numbers, listings, patterns and nearness.

mod folding;
mod matchers;
mod numbering;
mod prefix_directory;
mod search;
#[cfg(test)]
mod tests;

pub(crate) use folding::{fold, fold_letter, forgiving_prefix, lower};
pub(crate) use matchers::anagram::Anagram;
pub(crate) use matchers::levenshtein::Levenshtein;
pub(crate) use matchers::pattern::Pattern;
pub(crate) use matchers::subsequence::Subsequence;
pub(crate) use numbering::{
    NumberingStep, index_of, indexes_of, prefix_range, trace, word_at, words_before,
};
pub(crate) use prefix_directory::PrefixDirectory;
pub(crate) use search::{Direction, Everything, Matcher, Search, each_word};
