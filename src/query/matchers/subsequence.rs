//! Subsequence search, by greedy matching: each given letter is matched at its first chance.

use crate::query::folding::{fold, fold_letter};
use crate::query::matcher::Matcher;

/// Matches the words that have the given letters in order, not necessarily together, whatever their accents and case.
pub(crate) struct Subsequence {
    /// The given letters, folded.
    letters: Vec<char>,
    /// For each depth, how many of the letters the prefix has.
    matched_counts: Vec<usize>,
}

impl Subsequence {
    pub fn new(letters: &str) -> Self {
        Self {
            letters: fold(letters).chars().collect(),
            matched_counts: vec![0],
        }
    }
}

impl Matcher for Subsequence {
    fn push(&mut self, depth: usize, letter: char) -> bool {
        let matched = self.matched_counts[depth];
        let is_next = self.letters.get(matched) == Some(&fold_letter(letter));

        self.matched_counts.truncate(depth + 1);
        self.matched_counts.push(matched + usize::from(is_next));
        // The missing letters may always come later.
        true
    }

    fn accepts(&self, depth: usize) -> bool {
        self.matched_counts[depth] == self.letters.len()
    }

    fn state_key(&self, depth: usize) -> Option<u64> {
        Some(self.matched_counts[depth] as u64)
    }
}
