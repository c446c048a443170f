//! Two codings of the words that may give a smaller automaton (Lucchesi and Kowaltowski 1992): diacritical marks as
//! suffixes (section 5.1), and words in reverse (section 5.3).

use unicode_normalization::char::{decompose_canonical, is_combining_mark};

use crate::analysis::text_size::MAX_LISTED_WORDS;
use crate::automaton::{Dag, Numbered};
use crate::dictionary::Sorter;
use crate::error::{Error, Limit, Result};
use crate::progress::Progress;
use crate::query::for_each_word;

const WORD_LIMIT: Limit = Limit::count("recoding would list", MAX_LISTED_WORDS, "words");

/// Separates a word from its accents. It is a control character, so no word has it.
const ACCENT_SEPARATOR: char = '\u{1}';

/// Turns a word into the string that is stored for it. No two words may give the same string.
pub type WordCoding = fn(&str) -> String;

pub fn reversed(word: &str) -> String {
    word.chars().rev().collect()
}

/// The word without its accents, then a separator, then each accent after its distance from the end of the word.
///
/// A word that has no accents stays as it is.
pub fn accents_last(word: &str) -> String {
    let mut coded = String::new();
    let mut accents = String::new();
    let distances = (0..word.chars().count() as u32).rev();
    for (letter, distance) in word.chars().zip(distances) {
        let mut parts = Vec::new();
        decompose_canonical(letter, |part| parts.push(part));

        if let [base, marks @ ..] = parts.as_slice()
            && !marks.is_empty()
            && marks.iter().copied().all(is_combining_mark)
        {
            coded.push(*base);
            accents.extend(char::from_u32(u32::from('0') + distance));
            accents.extend(marks);
        } else {
            coded.push(letter);
        }
    }

    if !accents.is_empty() {
        coded.push(ACCENT_SEPARATOR);
        coded.push_str(&accents);
    }
    coded
}

/// Builds the minimal automaton of the words under `coding`.
pub fn recode(words: &impl Numbered, coding: WordCoding, progress: &Progress) -> Result<Dag> {
    if words.word_count() > WORD_LIMIT.max() {
        return Err(Error::over_limit_with(WORD_LIMIT, words.word_count()));
    }
    let mut sorter = Sorter::default();
    for_each_word(words, |_, word| {
        sorter.push(&coding(word), 0)?;
        progress.check()
    })?;
    sorter.into_dag(progress)
}
