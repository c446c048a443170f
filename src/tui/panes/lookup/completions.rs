//! The words that start with the query, whatever their accents and case, commonest first. Those that only a
//! consulted dictionary has come last.

use std::cmp::Reverse;
use std::ops::Range;

use rustc_hash::FxHashSet;

use super::frequency::{Frequency, FrequencyScale};
use crate::dictionary::Dictionary;
use crate::query::{fold, folded_prefixes, prefix_range, words_before};
use crate::reference::References;
use crate::text::grouped;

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
    /// How many words of the main dictionary start with the query.
    pub count: u64,
    /// How many words of consulted dictionaries are listed after those.
    pub consulted_count: usize,
    /// The first completions, or if there are none, the words around the query in the main dictionary's order.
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
        let ranges = ranges_under(dictionary, typed);
        let count = ranges.iter().map(|range| range.end - range.start).sum();
        let max_ranked = if typed.is_empty() {
            MAX_RANKED_WITHOUT_PREFIX
        } else {
            MAX_RANKED
        };

        let words = match scale {
            _ if count == 0 => {
                let start =
                    words_before(dictionary.automaton(), typed).saturating_sub(NEIGHBOURS_BEFORE);
                first_words(dictionary, start..dictionary.len()).collect()
            }
            Some(scale) if count <= max_ranked => commonest_first(dictionary, ranges, scale),
            _ => alphabetical(dictionary, ranges),
        };
        Self {
            count,
            consulted_count: 0,
            words,
        }
    }

    /// Fills the room that is left with the completions that only consulted dictionaries have, alphabetically.
    pub fn add_consulted(&mut self, references: &References, typed: &str) {
        if self.count >= MAX_LISTED as u64 {
            return;
        }
        let own = &self.words[..self.words.len().min(self.count as usize)];
        let mut others = Vec::new();
        for reference in references.consulted() {
            let dictionary = &reference.dictionary;
            others.extend(alphabetical(dictionary, ranges_under(dictionary, typed)));
        }
        // A dictionary's keys are often in lower case, and would repeat the main one's names.
        let mut seen: FxHashSet<String> = own
            .iter()
            .map(|listed| listed.word.to_lowercase())
            .collect();
        others.retain(|other| seen.insert(other.word.to_lowercase()));
        others.sort_by_cached_key(|other| fold(&other.word));
        others.truncate(MAX_LISTED - own.len());

        if !others.is_empty() {
            self.consulted_count = others.len();
            self.words.truncate(self.count as usize);
            self.words.append(&mut others);
        }
    }

    /// How many words start with the query, for people to read. It is empty if none does.
    pub fn count_text(&self) -> String {
        match self.count + self.consulted_count as u64 {
            0 => String::new(),
            count if self.consulted_count > 0 && self.words.len() == MAX_LISTED => {
                format!("{count}+")
            }
            count => grouped(count),
        }
    }

    /// Whether the commonest words come first.
    pub fn are_ranked(&self) -> bool {
        self.words.iter().any(|word| word.frequency.is_some())
    }
}

/// The indexes of the words under each spelling of `typed`.
fn ranges_under(dictionary: &Dictionary, typed: &str) -> Vec<Range<u64>> {
    let automaton = dictionary.automaton();
    let prefixes = folded_prefixes(automaton, typed);
    prefixes
        .iter()
        .map(|prefix| prefix_range(automaton, prefix))
        .collect()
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
