//! Letters that a word must have, and letters that it must not have.
//!
//! Case never matters. A plain letter stands for its accented forms too, and an accented one only for itself: whoever
//! types `ñ` does not mean `n`.

use super::tally::Tally;
use crate::query::folding::{fold_letter, lowercase_letter};
use crate::query::matcher::Matcher;
use crate::text::nfc;

/// Matches the words that have each of the given letters, at least as often as it is given.
pub(crate) struct WithLetters {
    missing: Tally,
}

impl WithLetters {
    pub fn new(letters: &str) -> Self {
        let missing = Tally::new(nfc(letters).chars().map(lowercase_letter));
        Self { missing }
    }
}

impl Matcher for WithLetters {
    fn push(&mut self, depth: usize, letter: char) -> bool {
        self.missing.rewind(depth);
        // The accented form goes first, since fewer letters can supply it.
        if !self.missing.take(depth, lowercase_letter(letter)) {
            self.missing.take(depth, fold_letter(letter));
        }
        // The missing letters may always come later.
        true
    }

    fn accepts(&self, depth: usize) -> bool {
        self.missing.left(depth) == 0
    }

    fn min_letters_left(&self, depth: usize) -> usize {
        self.missing.left(depth)
    }

    fn state_key(&self, depth: usize) -> Option<u64> {
        self.missing.key(depth)
    }
}

/// Matches the words that have none of the given letters.
pub(crate) struct WithoutLetters {
    /// The given letters, in lower case.
    banned: Vec<char>,
}

impl WithoutLetters {
    pub fn new(letters: &str) -> Self {
        let mut banned: Vec<char> = nfc(letters).chars().map(lowercase_letter).collect();
        banned.retain(|letter| !letter.is_whitespace());
        Self { banned }
    }
}

impl Matcher for WithoutLetters {
    fn push(&mut self, _depth: usize, letter: char) -> bool {
        let forms = [lowercase_letter(letter), fold_letter(letter)];
        !forms.iter().any(|form| self.banned.contains(form))
    }

    fn accepts(&self, _depth: usize) -> bool {
        true
    }

    fn state_key(&self, _depth: usize) -> Option<u64> {
        Some(0)
    }
}
