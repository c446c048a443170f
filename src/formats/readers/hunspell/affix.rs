//! One prefix or suffix rule.

use crate::error::{Error, Result};
use crate::text::quoted;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Flag(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Side {
    Prefix,
    Suffix,
}

#[derive(Debug)]
pub(super) struct Affix {
    pub side: Side,
    /// Whether it combines with an affix on the other side.
    pub crosses: bool,
    pub strip: String,
    pub append: String,
    /// The flags that the affixed word has: further affixes, and restrictions.
    pub flags: Vec<Flag>,
    pub condition: Condition,
}

/// What the letters at one end of a word must be.
#[derive(Debug)]
pub(super) struct Condition(Vec<Letters>);

#[derive(Debug)]
struct Letters {
    listed: Vec<char>,
    is_negated: bool,
}

impl Condition {
    pub fn parse(text: &str) -> Result<Self> {
        let mut places = Vec::new();
        let mut rest = if text == "." { "" } else { text }.chars();
        while let Some(letter) = rest.next() {
            places.push(match letter {
                '.' => Letters {
                    listed: Vec::new(),
                    is_negated: true,
                },
                '[' => {
                    let unclosed = || {
                        Error::invalid(format!(
                            "the condition {} has a [ that is not closed",
                            quoted(text)
                        ))
                    };
                    let (inside, after) = rest.as_str().split_once(']').ok_or_else(unclosed)?;
                    rest = after.chars();
                    Letters {
                        listed: inside.strip_prefix('^').unwrap_or(inside).chars().collect(),
                        is_negated: inside.starts_with('^'),
                    }
                }
                _ => Letters {
                    listed: vec![letter],
                    is_negated: false,
                },
            });
        }
        Ok(Self(places))
    }
}

fn fits<'a>(
    mut places: impl Iterator<Item = &'a Letters>,
    mut letters: impl Iterator<Item = char>,
) -> bool {
    places.all(|place| {
        letters
            .next()
            .is_some_and(|letter| place.listed.contains(&letter) != place.is_negated)
    })
}

impl Affix {
    /// `word` with this affix, if the rule applies. Only with `full_strip` may it strip the whole word.
    pub fn apply(&self, word: &str, full_strip: bool) -> Option<String> {
        let places = self.condition.0.iter();
        let kept = match self.side {
            Side::Prefix => word
                .strip_prefix(&self.strip)
                .filter(|_| fits(places, word.chars()))?,
            Side::Suffix => word
                .strip_suffix(&self.strip)
                .filter(|_| fits(places.rev(), word.chars().rev()))?,
        };
        (full_strip || !kept.is_empty()).then(|| match self.side {
            Side::Prefix => [&self.append, kept].concat(),
            Side::Suffix => [kept, &self.append].concat(),
        })
    }
}
