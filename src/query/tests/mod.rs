//! Each query, against the same question asked of a plain sorted list.

#[cfg(feature = "cli")]
mod folded_prefix;
mod levenshtein;
#[cfg(feature = "cli")]
mod matchers;
mod numbering;
mod search;
mod support;
#[cfg(feature = "cli")]
mod word_games;
