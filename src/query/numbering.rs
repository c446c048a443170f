//! Words to numbers and back (Lucchesi and Kowaltowski 1992, section 5.2).
//!
//! A word's index is the number of words before it. Each transition knows how many words of its source's right
//! language come before those that take it, so the index is a sum along the word's path.

use std::ops::Range;

use crate::automaton::{Numbered, RankedTransition, StateId};
use crate::word::MAX_PATH;

#[inline]
pub(crate) fn index_of(automaton: &impl Numbered, word: &str) -> Option<u64> {
    let (mut state, mut index) = (automaton.root(), 0_u64);
    for letter in word.chars() {
        let ranked = automaton.step_ranked(state, letter)?;
        (state, index) = (ranked.target, index.wrapping_add(ranked.before));
    }
    automaton.is_final(state).then_some(index)
}

/// [`index_of`] for many words. Several walks advance in turn, so that their waits for memory overlap.
pub(crate) fn indexes_of(
    automaton: &impl Numbered,
    words: &[&str],
    indexes: &mut Vec<Option<u64>>,
) {
    const LANES: usize = 16;
    for group in words.chunks(LANES) {
        let first = indexes.len();
        indexes.resize(first + group.len(), None);
        let mut walks: [_; LANES] = std::array::from_fn(|lane| {
            (
                group.get(lane).unwrap_or(&"").chars(),
                automaton.root(),
                0_u64,
            )
        });
        let mut walking = (1_u32 << group.len()) - 1;
        while walking != 0 {
            let mut turn = walking;
            while turn != 0 {
                let lane = turn.trailing_zeros() as usize % LANES;
                turn &= turn - 1;
                let (letters, state, index) = &mut walks[lane];
                match letters
                    .next()
                    .map(|letter| automaton.step_ranked(*state, letter))
                {
                    Some(Some(ranked)) => {
                        (*state, *index) = (ranked.target, index.wrapping_add(ranked.before))
                    }
                    end => {
                        indexes[first + lane] =
                            (end.is_none() && automaton.is_final(*state)).then_some(*index);
                        walking &= !(1 << lane);
                    }
                }
            }
        }
    }
}

/// The word that has `index`.
#[inline]
pub(crate) fn word_at(automaton: &impl Numbered, index: u64) -> Option<String> {
    let mut word = String::new();
    (index < automaton.words() && spell_on(automaton, automaton.root(), index, &mut word))
        .then_some(word)
}

/// Appends word `index` of the right language of `state`.
#[inline]
pub(super) fn spell_on(
    automaton: &impl Numbered,
    mut state: StateId,
    mut index: u64,
    word: &mut String,
) -> bool {
    for _ in 0..=MAX_PATH {
        if index == 0 && automaton.is_final(state) {
            return true;
        }
        let Some(ranked) = automaton.step_by_index(state, index) else {
            break;
        };
        word.push(ranked.letter);
        (state, index) = (ranked.target, index.wrapping_sub(ranked.before));
    }
    false
}

/// One transition of a path, with the indexes of the words that take the path this far.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct NumberingStep {
    pub ranked: RankedTransition,
    pub is_final: bool,
    pub words: Range<u64>,
}

/// Visits the path of as much of `word` as the automaton has, and returns the words that start with all of
/// `word`. If none does, that range is empty and lies where they would be.
fn descend(
    automaton: &impl Numbered,
    word: &str,
    mut visit: impl FnMut(NumberingStep),
) -> Range<u64> {
    let (mut state, mut words) = (automaton.root(), 0..automaton.words());
    for letter in word.chars() {
        let mut rest = automaton
            .ranked(state)
            .skip_while(|ranked| ranked.letter < letter);
        let start = |ranked: Option<RankedTransition>| {
            ranked.map_or(words.end, |ranked| {
                words.start.saturating_add(ranked.before).min(words.end)
            })
        };
        match rest.next() {
            Some(ranked) if ranked.letter == letter => {
                let first = start(Some(ranked));
                (state, words) = (ranked.target, first..start(rest.next()).max(first));
                visit(NumberingStep {
                    ranked,
                    is_final: automaton.is_final(state),
                    words: words.clone(),
                });
            }
            later => return start(later)..start(later),
        }
    }
    words
}

/// The path of the longest prefix of `word` that the automaton has.
pub(crate) fn trace(automaton: &impl Numbered, word: &str) -> Vec<NumberingStep> {
    let mut hops = Vec::new();
    descend(automaton, word, |hop| hops.push(hop));
    hops
}

/// The indexes of the words that start with `prefix`.
pub(crate) fn prefix_range(automaton: &impl Numbered, prefix: &str) -> Range<u64> {
    descend(automaton, prefix, drop)
}

/// How many words sort before `probe`, which need not be a word.
pub(crate) fn words_before(automaton: &impl Numbered, probe: &str) -> u64 {
    prefix_range(automaton, probe).start
}
