//! The condition of an affix rule: what the letters at one end of a word must be.

use serde::{Deserialize, Serialize};

/// One class for each of the letters at the start or the end of a word, in the order of writing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Condition(pub Vec<LetterClass>);

/// A letter, `.`, `[abc]` or `[^abc]`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct LetterClass {
    pub letters: String,
    pub is_negated: bool,
}

impl Condition {
    /// Whether the first letters of `word` meet the condition.
    pub fn holds_at_start(&self, word: &str) -> bool {
        let mut letters = word.chars();
        let is_met = |class: &LetterClass| letters.next().is_some_and(|next| class.matches(next));
        self.0.iter().all(is_met)
    }
}

impl LetterClass {
    pub fn matches(&self, letter: char) -> bool {
        self.letters.contains(letter) != self.is_negated
    }
}
