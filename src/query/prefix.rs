//! Rank queries: the range of indexes of the words that start with a prefix.
//!
//! Words are numbered in order, so those that share a prefix have consecutive indexes. Each letter narrows the range.

use std::ops::Range;

use crate::automaton::{Numbered, RankedTransition};

/// The indexes of the words that start with `prefix`. If none does, the range is empty and lies where they would be.
pub(crate) fn prefix_range(automaton: &impl Numbered, prefix: &str) -> Range<u64> {
    narrow_by_prefix(automaton, prefix, |_, _| {})
}

/// How many words sort before `probe`, which need not be a word.
pub(crate) fn words_before(automaton: &impl Numbered, probe: &str) -> u64 {
    prefix_range(automaton, probe).start
}

/// One transition on the path of a word, with what it contributes to the numbering.
#[cfg(feature = "cli")]
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct NumberingStep {
    pub ranked: RankedTransition,
    /// Whether the target of the transition is final.
    pub is_final: bool,
    /// The indexes of the words that follow the path this far.
    pub words: Range<u64>,
}

/// The steps along the longest prefix of `word` that the automaton has.
#[cfg(feature = "cli")]
pub(crate) fn numbering_steps(automaton: &impl Numbered, word: &str) -> Vec<NumberingStep> {
    let mut steps = Vec::new();
    narrow_by_prefix(automaton, word, |ranked, words| {
        steps.push(NumberingStep {
            ranked,
            is_final: automaton.is_final(ranked.target),
            words,
        });
    });
    steps
}

/// Finds [`prefix_range`], and calls `visit` with each transition that it takes and the range after it.
fn narrow_by_prefix(
    automaton: &impl Numbered,
    prefix: &str,
    mut visit: impl FnMut(RankedTransition, Range<u64>),
) -> Range<u64> {
    let mut state = automaton.root();
    let mut words = 0..automaton.word_count();

    for letter in prefix.chars() {
        let mut not_earlier = automaton
            .ranked_transitions(state)
            .skip_while(|transition| transition.letter < letter);
        let candidate = not_earlier.next();
        let start = first_index(&words, candidate);

        match candidate {
            Some(transition) if transition.letter == letter => {
                let end = first_index(&words, not_earlier.next());
                state = transition.target;
                words = start..end.max(start);
                visit(transition, words.clone());
            }
            _ => return start..start,
        }
    }
    words
}

/// The first of a state's `words` that takes `transition`, or their end if there is no transition.
///
/// It stays within `words` even if the counts of a damaged file do not.
fn first_index(words: &Range<u64>, transition: Option<RankedTransition>) -> u64 {
    match transition {
        Some(transition) => words.start.saturating_add(transition.before).min(words.end),
        None => words.end,
    }
}
