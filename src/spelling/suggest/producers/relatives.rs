//! Produces common words that start as a given one does, for a query whose ending is wrong, as in `refreshness`.

use crate::query::prefix_range;
use crate::spelling::suggest::lexicon::{Lexicon, NearWord};

/// Words that share fewer letters than this are seldom related.
const MIN_STEM_LETTERS: usize = 4;

/// This many letters at the end of a word are taken for its ending, and more if no word has the rest.
const ENDING_LETTERS: usize = 2;

/// A stem that starts more words than this is a prefix such as `inter`, and they are no family.
const MAX_FAMILY_SIZE: u64 = 48;

/// How many of a family are produced.
const RELATIVES: usize = 2;

/// The commonest words of `lexicon` that have all of `letters` but for an ending.
pub(in crate::spelling::suggest) fn relatives(
    lexicon: &Lexicon,
    letters: &[char],
) -> Vec<NearWord> {
    if letters.len() < MIN_STEM_LETTERS {
        return Vec::new();
    }
    let automaton = lexicon.dictionary.automaton();
    let longest_stem = MIN_STEM_LETTERS.max(letters.len() - ENDING_LETTERS);
    let family = (MIN_STEM_LETTERS..=longest_stem)
        .rev()
        .map(|length| prefix_range(automaton, &String::from_iter(&letters[..length])))
        .find(|family| !family.is_empty())
        .unwrap_or_default();
    if family.end - family.start > MAX_FAMILY_SIZE {
        return Vec::new();
    }

    let mut words: Vec<NearWord> = family
        .filter_map(|index| lexicon.word_at(index, 0))
        .collect();
    words.sort_by_key(|near| near.rarity);
    words.truncate(RELATIVES);
    words
}
