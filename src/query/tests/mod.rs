//! Each query, against the same question asked of a plain sorted list.

mod levenshtein;
mod matchers;
mod numbering;
mod search;
mod support;
