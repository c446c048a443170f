//! The words that start with the query, commonest first.

use std::cmp::Reverse;
use std::ops::Range;

use crate::dictionary::Dictionary;
use crate::query::prefix_range;

/// The most completions that are listed, which is enough to fill a tall screen. The panel tells how many there are.
const MAX_LISTED: usize = 48;

/// The most words under a prefix that are ranked by weight between two keys. More are listed in the dictionary's order.
const MAX_RANKED: u64 = 100_000;

/// The same for the empty prefix, which is worth a longer wait because it is the first thing that a user sees.
const MAX_RANKED_WITHOUT_PREFIX: u64 = 400_000;

/// If no word has the prefix, the list starts this many words before the place where it would be.
const NEIGHBOURS_BEFORE: u64 = 5;

/// What is listed beside a query.
#[derive(Default)]
pub(super) struct Completions {
    /// How many words start with the query.
    pub count: u64,
    /// The first of those words, or if there are none, the words around the query in the dictionary's order.
    pub words: Vec<IndexedWord>,
}

/// A word with its index in the dictionary, counted from 0.
pub(super) struct IndexedWord {
    pub index: u64,
    pub word: String,
}

impl Completions {
    pub fn of(dictionary: &Dictionary, prefix: &str) -> Self {
        let indexes = prefix_range(dictionary.automaton(), prefix);
        let count = indexes.end - indexes.start;
        let max_ranked = if prefix.is_empty() {
            MAX_RANKED_WITHOUT_PREFIX
        } else {
            MAX_RANKED
        };

        let start = indexes.start;
        let listed_end = start + MAX_LISTED as u64;
        let words = match dictionary.weights_by_index() {
            _ if count == 0 => in_order(
                dictionary,
                start.saturating_sub(NEIGHBOURS_BEFORE)..listed_end,
            ),
            Some(weights) if count <= max_ranked => {
                heaviest_first(dictionary, indexes, |index| weights.get(index))
            }
            _ => in_order(dictionary, start..listed_end.min(indexes.end)),
        };
        Self { count, words }
    }
}

fn in_order(dictionary: &Dictionary, indexes: Range<u64>) -> Vec<IndexedWord> {
    dictionary
        .words_at(indexes)
        .map(|(index, word)| IndexedWord { index, word })
        .collect()
}

/// The [`MAX_LISTED`] heaviest of the words at `indexes`, which must not be empty.
fn heaviest_first(
    dictionary: &Dictionary,
    indexes: Range<u64>,
    weight_of: impl Fn(u64) -> u64,
) -> Vec<IndexedWord> {
    let mut ranked: Vec<_> = indexes
        .map(|index| (Reverse(weight_of(index)), index))
        .collect();
    let count = ranked.len().min(MAX_LISTED);
    ranked.select_nth_unstable(count - 1);
    ranked.truncate(count);
    ranked.sort_unstable();

    let spell = |(_, index)| {
        let word = dictionary.word(index)?;
        Some(IndexedWord { index, word })
    };
    ranked.into_iter().filter_map(spell).collect()
}
