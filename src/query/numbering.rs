//! Minimal perfect hashing: words to indexes and back (Lucchesi and Kowaltowski 1992, section 5.2).
//!
//! A word's index is the number of words before it. Each transition knows how many words of its source's right
//! language come before those that take it, so the index is a sum along the word's path.
//!
//! The sums wrap, because the counts of a damaged file can be anything and must not cause a panic.

use crate::automaton::{Numbered, StateId};
use crate::word::MAX_PATH;

/// The index of `word`, counted from 0. The word is not normalized first.
#[inline]
pub(crate) fn index_of(automaton: &impl Numbered, word: &str) -> Option<u64> {
    let mut state = automaton.root();
    let mut index = 0_u64;
    for letter in word.chars() {
        let transition = automaton.step_ranked(state, letter)?;
        state = transition.target;
        index = index.wrapping_add(transition.before);
    }
    automaton.is_final(state).then_some(index)
}

/// The word that has `index`.
#[inline]
pub(crate) fn word_at(automaton: &impl Numbered, index: u64) -> Option<String> {
    if index >= automaton.word_count() {
        return None;
    }
    let mut word = String::new();
    append_suffix(automaton, automaton.root(), index, &mut word)?;
    Some(word)
}

/// Appends to `word` the string that has `index` within the right language of `state`.
///
/// The index must be in range. The result is then `None` only if the file is damaged.
#[inline]
pub(super) fn append_suffix(
    automaton: &impl Numbered,
    mut state: StateId,
    mut index: u64,
    word: &mut String,
) -> Option<()> {
    // The bound ends the walk if a damaged file has a cycle.
    for _ in 0..=MAX_PATH {
        if index == 0 && automaton.is_final(state) {
            return Some(());
        }
        let transition = automaton.step_by_index(state, index)?;
        word.push(transition.letter);
        state = transition.target;
        index = index.wrapping_sub(transition.before);
    }
    None
}
