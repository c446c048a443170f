//! One prefix or suffix rule: what it strips from a word, what it appends, and on which condition.

use super::syntax::Flag;
use crate::error::{Error, Result};

/// The end of a word at which an affix goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Side {
    Prefix,
    Suffix,
}

/// One line of an affix class, such as `SFX S y ies [^aeiou]y`.
#[derive(Debug)]
pub(super) struct Affix {
    pub side: Side,
    /// Whether it combines with an affix on the other side.
    pub allows_cross_product: bool,
    pub strip: String,
    pub append: String,
    /// The flags that the affixed word has: further affixes, and restrictions.
    pub flags: Vec<Flag>,
    pub condition: Condition,
}

impl Affix {
    /// What is left of `word` after stripping, if the rule applies to it.
    pub fn strip_from<'a>(&self, word: &'a str) -> Option<&'a str> {
        let kept = match self.side {
            Side::Prefix => word.strip_prefix(&self.strip)?,
            Side::Suffix => word.strip_suffix(&self.strip)?,
        };
        self.condition.holds(word, self.side).then_some(kept)
    }

    /// A stripped word with this affix.
    pub fn append_to(&self, stripped: &str) -> String {
        match self.side {
            Side::Prefix => [&self.append, stripped].concat(),
            Side::Suffix => [stripped, &self.append].concat(),
        }
    }
}

/// What the letters at one end of a word must be, with one class for each of them.
#[derive(Debug)]
pub(super) struct Condition(Vec<LetterClass>);

/// A letter, `.`, `[abc]` or `[^abc]`.
#[derive(Debug)]
struct LetterClass {
    letters: Vec<char>,
    is_negated: bool,
}

impl Condition {
    /// Reads a condition. A lone `.` is no condition at all, and so holds for the empty word too.
    pub fn parse(text: &str) -> Result<Self> {
        let mut classes = Vec::new();
        let mut rest = if text == "." { "" } else { text }.chars();
        while let Some(letter) = rest.next() {
            classes.push(match letter {
                '.' => LetterClass::bracketed("^"),
                '[' => {
                    let Some((inside, after)) = rest.as_str().split_once(']') else {
                        return Err(Error::syntax(text, "a [ of the condition is not closed"));
                    };
                    rest = after.chars();
                    LetterClass::bracketed(inside)
                }
                _ => LetterClass {
                    letters: vec![letter],
                    is_negated: false,
                },
            });
        }
        Ok(Self(classes))
    }

    fn holds(&self, word: &str, side: Side) -> bool {
        match side {
            Side::Prefix => all_match(self.0.iter(), word.chars()),
            Side::Suffix => all_match(self.0.iter().rev(), word.chars().rev()),
        }
    }
}

impl LetterClass {
    /// The class that has `inside` between its brackets.
    fn bracketed(inside: &str) -> Self {
        let letters = inside.strip_prefix('^').unwrap_or(inside);
        Self {
            letters: letters.chars().collect(),
            is_negated: inside.starts_with('^'),
        }
    }

    fn matches(&self, letter: char) -> bool {
        self.letters.contains(&letter) != self.is_negated
    }
}

/// Whether there is a letter for each of `classes`, and it matches.
fn all_match<'a>(
    mut classes: impl Iterator<Item = &'a LetterClass>,
    mut letters: impl Iterator<Item = char>,
) -> bool {
    classes.all(|class| letters.next().is_some_and(|letter| class.matches(letter)))
}
