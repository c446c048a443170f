//! Words made of exactly the letters given, whatever their accents and case.

use crate::query::folding::{fold, fold_letter};
use crate::query::search::Matcher;

pub(crate) struct Anagram {
    /// The letters given. Those that the current prefix has used come first, in its order.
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
        let (unused, wanted) = (&mut self.letters[depth..], fold_letter(letter));
        unused
            .iter()
            .position(|&letter| letter == wanted)
            .map(|at| unused.swap(0, at))
            .is_some()
    }

    fn accepts(&self, depth: usize) -> bool {
        depth == self.letters.len()
    }
}
