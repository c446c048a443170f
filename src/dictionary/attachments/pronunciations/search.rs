//! Finds words by sound. Each search is a walk of one automaton and a read of some lists, and scans nothing.

use super::ipa::{MARKS, reversed_rhyme};
use super::section::Pronunciations;
use crate::automaton::{Automaton, Numbered, StateId};

/// A real search takes some dozens of steps. One in a forged file, whose marks make a cycle, would never end.
const MAX_STEPS: usize = 100_000;

/// A path in the automaton of transcriptions that has the first sounds of a query.
struct PartialMatch<'a> {
    state: StateId,
    /// The number of the first transcription that has this path.
    number: u64,
    /// The sounds that are still to be read.
    rest: &'a [char],
}

impl Pronunciations {
    /// Whether the word that has `index` has a transcription.
    pub fn has_word(&self, index: u64) -> bool {
        self.by_word.get(index).next().is_some()
    }

    /// The indexes of the words that have the sounds of `transcription`, whatever their stress.
    ///
    /// This is a depth-first search in which a transition on a mark reads nothing of the query.
    pub fn same_sound(&self, transcription: &str) -> Vec<u64> {
        let automaton = &self.transcriptions;
        let is_sound = |letter: &char| !MARKS.contains(letter);
        let sounds: Vec<char> = transcription.chars().filter(is_sound).collect();

        let mut words = Vec::new();
        let mut pending = vec![PartialMatch {
            state: automaton.root(),
            number: 0,
            rest: &sounds,
        }];
        for _ in 0..MAX_STEPS {
            let Some(path) = pending.pop() else {
                break;
            };
            if path.rest.is_empty() && automaton.is_final(path.state) {
                words.extend(self.words.get(path.number));
            }
            let on_marks = MARKS.iter().map(|mark| (mark, path.rest));
            for (&letter, rest) in on_marks.chain(path.rest.split_first()) {
                if let Some(transition) = automaton.step_ranked(path.state, letter) {
                    pending.push(PartialMatch {
                        state: transition.target,
                        number: path.number.wrapping_add(transition.before),
                        rest,
                    });
                }
            }
        }
        words
    }

    /// The indexes of the words that have the rhyme of `transcription`.
    pub fn same_rhyme(&self, transcription: &str) -> Vec<u64> {
        let Some(rhyme) = self.rhymes.index_of(&reversed_rhyme(transcription)) else {
            return Vec::new();
        };
        let numbers = self.by_rhyme.get(rhyme);
        numbers.flat_map(|number| self.words.get(number)).collect()
    }
}
