//! Anagram search, by permuting the given letters in place.

use crate::query::folding::{fold, fold_letter};
use crate::query::matcher::Matcher;

/// Matches the words that are made of exactly the given letters, whatever their accents and case.
pub(crate) struct Anagram {
    /// The given letters, folded. Those that the current prefix has used come first, in its order, so there is nothing
    /// to undo when the search backtracks.
    letters: Vec<char>,
}

impl Anagram {
    pub fn new(letters: &str) -> Self {
        Self {
            letters: fold(letters).chars().collect(),
        }
    }
}

impl Matcher for Anagram {
    fn push(&mut self, depth: usize, letter: char) -> bool {
        let wanted = fold_letter(letter);
        let unused = &mut self.letters[depth..];
        let Some(position) = unused.iter().position(|&letter| letter == wanted) else {
            return false;
        };
        unused.swap(0, position);
        true
    }

    fn accepts(&self, depth: usize) -> bool {
        depth == self.letters.len()
    }
}
