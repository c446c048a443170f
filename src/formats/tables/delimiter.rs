//! What separates the cells of a row: a mark, or spaces in one of three ways.

use std::borrow::Cow;

use super::cells::cells;
use crate::formats::input::trimmed;

/// The cells of a row.
pub(crate) type Row<'a> = Vec<Cow<'a, str>>;

/// A way to split a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Delimiter {
    /// A tab, a comma or their like, which a quoted cell may hold.
    Mark(char),
    /// The last run of spaces, as in `new york 12`.
    LastSpace,
    /// The first run of spaces, as in `12 new york`.
    FirstSpace,
    /// Every run of spaces, as in `lamp 120 n`.
    Spaces,
}

impl Delimiter {
    pub fn split(self, text: &str) -> Row<'_> {
        let line = trimmed(text);
        let halves = match self {
            Self::Mark(mark) => return cells(text, mark),
            Self::Spaces => return line.split_whitespace().map(Cow::from).collect(),
            Self::LastSpace => line.rsplit_once(char::is_whitespace),
            Self::FirstSpace => line.split_once(char::is_whitespace),
        };
        match halves {
            Some((first, second)) => vec![trimmed(first).into(), trimmed(second).into()],
            None => vec![line.into()],
        }
    }

    pub fn is_mark(self) -> bool {
        matches!(self, Self::Mark(_))
    }
}
