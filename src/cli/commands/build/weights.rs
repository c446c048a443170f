//! `build --weights`: takes the weights from a frequency list, whose words may all have been put in lower case.
//!
//! The list is far shorter than a dictionary of inflected forms. So each of its words is searched for in the automaton,
//! whatever its case, and the dictionary is never listed.

use rustc_hash::FxHashSet;

use crate::automaton::{Automaton, CountedDag, Numbered};
use crate::dictionary::{Dictionary, DictionaryData, zero_weights};
use crate::error::{Error, Result};
use crate::formats::{Finding, Importer, Source};
use crate::query::{Matcher, Search, for_each_word, lowercase_letter};
use crate::storage::Layout;

/// A list is taken to be in lower case unless more than one word in this many has a capital. Corpora that were
/// lowered often have a few stray ones, such as `I`.
const WORDS_PER_STRAY_CAPITAL: u64 = 100;

/// Gives each word of `data` the weight that it has in the frequency list `source`, and credits that list.
pub(super) fn add_weights(
    source: &Source,
    data: &mut DictionaryData,
    importer: &mut Importer,
) -> Result<()> {
    let counts = load_counts(source, importer)?;
    let is_lower_case = is_in_lower_case(&counts)?;
    let words = CountedDag::new(data.words.clone())?;

    let mut weights = zero_weights(words.word_count())?;
    let mut matched_indexes = FxHashSet::default();
    let mut has_lowered = false;
    for_each_word(counts.automaton(), |_, listed| {
        let mut search = Search::new(&words, AnyCase::new(listed));
        while let Some((index, word)) = search.next(&words) {
            let mut weight = counts.weight(word);
            if weight.is_none() && is_lower_case {
                weight = lower_case_weight(word, &counts, &words);
                has_lowered |= weight.is_some();
            }
            if let Some(weight) = weight {
                weights[index as usize] = weight;
                matched_indexes.insert(index);
            }
        }
        Ok(())
    })?;

    let missing = words.word_count() - matched_indexes.len() as u64;
    if has_lowered {
        let remark = "its words are in lower case, so their counts serve those with capitals too";
        importer.note(&source.name(), Finding::Remark(remark));
    }
    if missing > 0 {
        importer.note(&source.name(), Finding::MissingCounts(missing));
    }
    data.weights = Some(weights);
    data.metadata.credit(counts.metadata());
    Ok(())
}

fn load_counts(source: &Source, importer: &mut Importer) -> Result<Dictionary> {
    // The list is only looked into, so it is built in the quickest way.
    importer.options.construction = None;
    importer.options.layout = Layout::Fast;
    let counts = source.load_verified(importer)?.content;
    if counts.weights().is_none() {
        return Err(Error::usage("it has no counts")
            .in_file(source.name())
            .with_hint("a frequency list has a word and a count on each line"));
    }
    Ok(counts)
}

/// Whether the maker of a list has put its words in lower case. In any other list, `Rose` is missing because it is rare.
fn is_in_lower_case(counts: &Dictionary) -> Result<bool> {
    let mut with_capitals = 0;
    for_each_word(counts.automaton(), |_, word| {
        with_capitals += u64::from(word.contains(char::is_uppercase));
        Ok(())
    })?;
    Ok(with_capitals * WORDS_PER_STRAY_CAPITAL <= counts.len())
}

/// The weight that `counts` has for `word`, one of `words`, once that is lowered or case-folded.
fn lower_case_weight(word: &str, counts: &Dictionary, words: &impl Automaton) -> Option<u64> {
    // Lowering letter by letter turns Turkish `İ` into a plain `i`, as lists have it.
    let mut lowered = String::with_capacity(word.len());
    lowered.extend(word.chars().map(lowercase_letter));

    // Case folding, which some lists have had, also turns `ß` into `ss`.
    let weight = match counts.weight(&lowered) {
        None if lowered.contains('ß') => counts.weight(&lowered.replace('ß', "ss"))?,
        weight => weight?,
    };

    // The count of `us` says nothing about `US`, whereas German `Zeit` is most of the count of `zeit`.
    let is_acronym = word.chars().skip(1).any(char::is_uppercase);
    let belongs_to_another = is_acronym && words.accepts(&lowered);
    (!belongs_to_another).then_some(weight)
}

/// Matches one word in any case, with `ß` for `ss`.
struct AnyCase {
    /// The word in lower case.
    letters: Vec<char>,
    /// For each prefix of the current path, how many of `letters` it stands for.
    matched: Vec<usize>,
}

impl AnyCase {
    fn new(word: &str) -> Self {
        Self {
            letters: word.chars().map(lowercase_letter).collect(),
            matched: vec![0],
        }
    }
}

impl Matcher for AnyCase {
    fn push(&mut self, depth: usize, letter: char) -> bool {
        self.matched.truncate(depth + 1);
        let start = self.matched[depth];
        let letter = lowercase_letter(letter);
        let length = match self.letters[start..] {
            [first, ..] if first == letter => 1,
            ['s', 's', ..] if letter == 'ß' => 2,
            _ => return false,
        };
        self.matched.push(start + length);
        true
    }

    fn accepts(&self, depth: usize) -> bool {
        self.matched[depth] == self.letters.len()
    }
}
