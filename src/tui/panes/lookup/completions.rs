//! The words that start with the query, whatever their accents and case, commonest first.

use std::cmp::Reverse;
use std::ops::Range;

use super::frequency::{Frequency, FrequencyScale};
use crate::dictionary::Dictionary;
use crate::query::{fold, folded_prefixes, prefix_range, words_before};

/// The most completions that are listed, which is enough to fill a tall screen. The panel tells how many there are.
const MAX_LISTED: usize = 48;

/// The most words under a prefix that are ranked by weight between two keys. More are listed alphabetically.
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
    pub words: Vec<Completion>,
}

/// A word in the list.
pub(super) struct Completion {
    pub word: String,
    /// How common it is, if that is what the list is ordered by.
    pub frequency: Option<Frequency>,
}

impl Completions {
    pub fn of(dictionary: &Dictionary, typed: &str, scale: Option<FrequencyScale>) -> Self {
        let automaton = dictionary.automaton();
        let prefixes = folded_prefixes(automaton, typed);
        let range_of = |prefix: &String| prefix_range(automaton, prefix);
        let ranges: Vec<Range<u64>> = prefixes.iter().map(range_of).collect();
        let count = ranges.iter().map(|range| range.end - range.start).sum();
        let max_ranked = if typed.is_empty() {
            MAX_RANKED_WITHOUT_PREFIX
        } else {
            MAX_RANKED
        };

        let words = match scale {
            _ if count == 0 => {
                let start = words_before(automaton, typed).saturating_sub(NEIGHBOURS_BEFORE);
                first_words(dictionary, start..dictionary.len()).collect()
            }
            Some(scale) if count <= max_ranked => commonest_first(dictionary, ranges, scale),
            _ => alphabetical(dictionary, ranges),
        };
        Self { count, words }
    }

    /// Whether the commonest words come first.
    pub fn are_ranked(&self) -> bool {
        self.words.iter().any(|word| word.frequency.is_some())
    }
}

/// The first [`MAX_LISTED`] of the words at `indexes`.
fn first_words(dictionary: &Dictionary, indexes: Range<u64>) -> impl Iterator<Item = Completion> {
    let words = dictionary.words_at(indexes).take(MAX_LISTED);
    words.map(|(_, word)| Completion {
        word,
        frequency: None,
    })
}

/// The first words of all the `ranges`, merged without regard to accents and case.
fn alphabetical(dictionary: &Dictionary, ranges: Vec<Range<u64>>) -> Vec<Completion> {
    let mut words = Vec::new();
    for range in ranges {
        words.extend(first_words(dictionary, range));
    }
    words.sort_by_cached_key(|completion| fold(&completion.word));
    words.truncate(MAX_LISTED);
    words
}

fn commonest_first(
    dictionary: &Dictionary,
    ranges: Vec<Range<u64>>,
    scale: FrequencyScale,
) -> Vec<Completion> {
    let complete = |index| {
        let word = dictionary.word(index)?;
        let frequency = Some(scale.frequency(dictionary.weight_at(index, &word)));
        Some(Completion { word, frequency })
    };
    let indexes = heaviest(dictionary, ranges.into_iter().flatten(), MAX_LISTED);
    indexes.into_iter().filter_map(complete).collect()
}

/// The `count` of these `indexes` whose words are heaviest, heaviest first. Equal weights go by index.
pub(super) fn heaviest(
    dictionary: &Dictionary,
    indexes: impl Iterator<Item = u64>,
    count: usize,
) -> Vec<u64> {
    let weights = dictionary.weights_by_index();
    let weight_of = |index| weights.map_or(0, |weights| weights.get(index));
    let mut ranked: Vec<_> = indexes
        .map(|index| (Reverse(weight_of(index)), index))
        .collect();
    if ranked.len() > count {
        ranked.select_nth_unstable(count);
        ranked.truncate(count);
    }
    ranked.sort_unstable();
    ranked.into_iter().map(|(_, index)| index).collect()
}
