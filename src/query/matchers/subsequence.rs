//! Words that have the letters given, in order, whatever their accents and case.

use crate::query::folding::{fold, fold_letter};
use crate::query::search::Matcher;

pub(crate) struct Subsequence {
    letters: Vec<char>,
    /// How many of them each prefix has.
    matched: Vec<usize>,
}

impl Subsequence {
    pub fn new(letters: &str) -> Self {
        Self {
            letters: fold(letters).chars().collect(),
            matched: vec![0],
        }
    }
}

impl Matcher for Subsequence {
    fn push(&mut self, depth: usize, letter: char) -> bool {
        let matched = self.matched[depth];
        self.matched.truncate(depth + 1);
        self.matched
            .push(matched + usize::from(self.letters.get(matched) == Some(&fold_letter(letter))));
        true
    }

    fn accepts(&self, depth: usize) -> bool {
        self.matched[depth] == self.letters.len()
    }

    fn summary(&self, depth: usize) -> Option<u64> {
        Some(self.matched[depth] as u64)
    }
}
