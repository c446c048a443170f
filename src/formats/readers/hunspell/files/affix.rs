//! One prefix or suffix rule: what it strips from a word, what it appends, and on which condition.

use crate::dictionary::orthography::{Condition, Flag, LetterClass};

/// The end of a word at which an affix goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Side {
    Prefix,
    Suffix,
}

impl Side {
    pub fn opposite(self) -> Self {
        match self {
            Self::Prefix => Self::Suffix,
            Self::Suffix => Self::Prefix,
        }
    }
}

/// One line of an affix class, such as `SFX S y ies [^aeiou]y`.
#[derive(Debug)]
pub(crate) struct Affix {
    /// The flag that names its class.
    pub class: Flag,
    /// Whether it combines with an affix on the other side.
    pub allows_cross_product: bool,
    pub strip: String,
    pub append: String,
    /// The flags that the affixed word has, in order: further affixes, and restrictions.
    pub flags: Vec<Flag>,
    pub condition: Condition,
}

impl Affix {
    /// `word` with this suffix, which must apply to it.
    pub fn suffixed(&self, word: &str) -> String {
        [&word[..word.len() - self.strip.len()], &self.append].concat()
    }

    /// Makes this the rule that does the same to a word that is spelt backwards.
    pub fn mirror(&mut self) {
        self.strip = self.strip.chars().rev().collect();
        self.append = self.append.chars().rev().collect();
        self.condition.0.reverse();
    }
}

/// Reads a condition. A lone `.` is no condition at all, and so holds for the empty word too. A `[` that is never
/// closed is closed at the end.
pub(super) fn parse_condition(text: &str) -> Condition {
    let mut classes = Vec::new();
    let mut rest = if text == "." { "" } else { text }.chars();
    while let Some(letter) = rest.next() {
        classes.push(match letter {
            '.' => bracketed_class("^"),
            '[' => {
                let inside: String = rest.by_ref().take_while(|&next| next != ']').collect();
                bracketed_class(&inside)
            }
            _ => LetterClass {
                letters: letter.into(),
                is_negated: false,
            },
        });
    }
    Condition(classes)
}

/// The class that has `inside` between its brackets.
fn bracketed_class(inside: &str) -> LetterClass {
    LetterClass {
        letters: inside.strip_prefix('^').unwrap_or(inside).into(),
        is_negated: inside.starts_with('^'),
    }
}
