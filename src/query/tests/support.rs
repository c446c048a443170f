//! Runs a search to its end, and gives the answer of a plain list in the same form.

use std::collections::BTreeSet;

use crate::automaton::CountedDag;
use crate::query::{Matcher, Search};

/// A word with its index.
pub type IndexedWord = (u64, String);

/// All that `search` finds.
pub fn run(automaton: &CountedDag, mut search: Search<impl Matcher>) -> Vec<IndexedWord> {
    let mut found = Vec::new();
    while let Some((index, word)) = search.next(automaton) {
        found.push((index, word.to_owned()));
    }
    found
}

/// The words of `set` for which `keep` holds.
pub fn filter_list(set: &BTreeSet<String>, keep: impl Fn(&str) -> bool) -> Vec<IndexedWord> {
    (0..)
        .zip(set.iter().cloned())
        .filter(|(_, word)| keep(word))
        .collect()
}

pub fn letters_of(text: &str) -> Vec<char> {
    text.chars().collect()
}
