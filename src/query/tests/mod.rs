//! Each query, against the same question asked of a plain sorted list.

mod levenshtein;
#[cfg(feature = "cli")]
mod matchers;
mod numbering;
mod search;
mod support;
