//! The two codings of the words that Lucchesi and Kowaltowski (1992) tried, in the hope of a smaller automaton.

use unicode_normalization::char::{decompose_canonical, is_combining_mark};

use crate::automaton::{Dag, Numbered};
use crate::dictionary::Sorter;
use crate::error::{Error, Result};
use crate::progress::Progress;
use crate::query::each_word;

const MAX_WORDS: u64 = 100_000_000;

pub fn reversed(word: &str) -> String {
    word.chars().rev().collect()
}

/// The word without its accents; then a terminator, and each accent with its place, counted from the end.
pub fn accents_last(word: &str) -> String {
    let (mut bare, mut accents) = (String::new(), String::new());
    for (letter, place) in word.chars().zip((0..word.chars().count() as u32).rev()) {
        let mut parts = Vec::new();
        decompose_canonical(letter, |part| parts.push(part));
        if parts.len() > 1 && parts[1..].iter().all(|&part| is_combining_mark(part)) {
            bare.push(parts[0]);
            accents.extend(char::from_u32('0' as u32 + place).iter().chain(&parts[1..]));
        } else {
            bare.push(letter);
        }
    }
    if accents.is_empty() {
        bare
    } else {
        format!("{bare}\u{1}{accents}")
    }
}

/// The minimal automaton of the words under `coding`.
pub fn recode(
    words: &impl Numbered,
    coding: fn(&str) -> String,
    progress: &Progress,
) -> Result<Dag> {
    if words.words() > MAX_WORDS {
        return Err(Error::limit("at most 100,000,000 words are recoded"));
    }
    let mut sorter = Sorter::default();
    each_word(words, |_, word| {
        sorter
            .push(&coding(word), 0)
            .and_then(|()| progress.check())
    })?;
    sorter.into_dag(progress)
}
