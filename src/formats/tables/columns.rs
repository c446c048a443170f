//! Where the word and the count are in the rows of a frequency list, and how a row is read by that.

use std::borrow::Cow;
use std::mem;

use super::cells::cells;
use super::counts::Notation;
use crate::error::{Error, Hint, Result};
use crate::formats::input::trimmed;

/// The layout of a frequency list.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Columns {
    /// What separates the cells. A space stands for any run of spaces, and splits a line only once.
    pub delimiter: char,
    /// The column of the words, counted from 0.
    pub word: usize,
    /// The column of the counts, counted from 0.
    pub count: usize,
    /// Whether another column might have been the counts.
    pub has_other_numbers: bool,
    /// The number of rows above the first word.
    pub heading_rows: usize,
    pub notation: Notation,
}

/// The two cells of a row that matter.
pub(super) struct RowCells<'a> {
    pub word: Cow<'a, str>,
    pub count: Cow<'a, str>,
}

impl Columns {
    /// A layout of whole counts with no heading.
    pub(super) fn new(delimiter: char, word: usize, count: usize) -> Self {
        Self {
            delimiter,
            word,
            count,
            has_other_numbers: false,
            heading_rows: 0,
            notation: Notation::Whole,
        }
    }

    /// The word of `line`, with its count.
    pub fn read_row<'a>(&self, line: &'a str) -> Result<(Cow<'a, str>, u64)> {
        if let Some(row) = self.split(line)
            && let Some(count) = self.notation.parse(&row.count)
        {
            return Ok((row.word, count));
        }
        let expected = "a word and a count, as the other lines are";
        let error = Error::unexpected(trimmed(line), expected);
        Err(error
            .with_hint("fix the line")
            .with_hint(Hint::READ_AS_LIST))
    }

    /// The cells of the word and the count, unless `line` lacks one.
    pub(super) fn split<'a>(&self, line: &'a str) -> Option<RowCells<'a>> {
        if self.delimiter == ' ' {
            return self.split_at_space(trimmed(line));
        }
        let mut row = cells(line, self.delimiter);
        let word = mem::take(row.get_mut(self.word)?);
        let count = mem::take(row.get_mut(self.count)?);
        (!word.is_empty()).then_some(RowCells { word, count })
    }

    /// The word may have spaces of its own, so the line is split at the space nearest to the count.
    fn split_at_space<'a>(&self, line: &'a str) -> Option<RowCells<'a>> {
        let row = |word, count: &'a str| RowCells {
            word: trimmed(word).into(),
            count: count.into(),
        };
        if self.word < self.count {
            let (word, count) = line.rsplit_once(char::is_whitespace)?;
            Some(row(word, count))
        } else {
            let (count, word) = line.split_once(char::is_whitespace)?;
            Some(row(word, count))
        }
    }
}
