//! Dictionaries against brute force: sorted sets, maps of sums, and lists of analyses.

mod analyses;
mod building;
mod definitions;
mod editing;
mod history;
mod pronunciations;
mod queries;
mod translations;

use super::{Builder, Dictionary};

/// The dictionary of words with their weights.
fn weighted<'a>(words: impl IntoIterator<Item = (&'a String, u64)>) -> Dictionary {
    let mut builder = Builder::new();
    for (word, weight) in words {
        builder.add_weighted(word, weight).unwrap();
    }
    builder.finish().unwrap()
}

/// The words of `dictionary`, in order.
fn word_list(dictionary: &Dictionary) -> Vec<String> {
    dictionary.words().map(|(_, word)| word).collect()
}
