//! Finds the word and the count in the rows of a frequency list.

use std::borrow::Cow;

use super::cells::{DELIMITERS, MAX_HEADING, cells, most};
use super::counts::{Notation, is_count, whole};
use crate::error::{Error, Result};
use crate::formats::input::trimmed;
use crate::text::quoted;

/// How the names of such columns start.
const COUNT_NAMES: [&str; 8] = [
    "count", "freq", "fréq", "frec", "weight", "occur", "ocorr", "häufig",
];
const WORD_NAMES: [&str; 8] = [
    "word", "token", "term", "palavra", "palabra", "parola", "mot", "wort",
];

fn is_column_name(text: &str) -> bool {
    let is_missing = ["nan", "na", "n/a", "null", "none", "inf", "infinity"]
        .contains(&text.to_lowercase().as_str());
    text.starts_with(char::is_alphabetic)
        && !text.rsplit(' ').next().is_some_and(is_count)
        && !is_missing
}

pub(crate) fn is_empty_row(line: &str) -> bool {
    line.chars()
        .all(|letter| letter.is_whitespace() || DELIMITERS.contains(&letter))
}

/// Where the word and the count are in a row of a frequency list.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Columns {
    /// A space stands for any run of spaces, and splits a line only once.
    delimiter: char,
    word: usize,
    pub count: usize,
    /// Whether another column might have been the counts.
    pub has_other_numbers: bool,
    /// The rows above the first word.
    pub heading: usize,
    pub notation: Notation,
}

impl Columns {
    /// The columns of a frequency list whose first lines are `sample`. Unless the user `insists` that it is one,
    /// the evidence must be good, for a plain list may well have some words that end in a number.
    pub fn detect(sample: &[String], insists: bool) -> Option<Self> {
        let sample = &sample[..sample.len().min(500)];
        let spaced = [(0, 1), (1, 0)].map(|(word, count)| Self::at(' ', word, count));
        // Where tabs part the columns, other marks belong to the cells.
        let has_tabs = most(sample, |line| trimmed(line).contains('\t'));
        let delimiters = DELIMITERS
            .into_iter()
            .filter(|&delimiter| delimiter == '\t' || !has_tabs);
        delimiters
            .filter_map(|delimiter| Self::typical(sample, delimiter))
            .chain(spaced.into_iter().filter(|_| !has_tabs))
            .find_map(|mut columns| {
                let delimiter = columns.delimiter;
                let count_of = |line| {
                    columns
                        .split(line)
                        .map(|row| row.1)
                        .filter(|count| is_count(count))
                };
                let heading = sample
                    .iter()
                    .take(MAX_HEADING + 1)
                    .position(|line| count_of(line).is_some())?;
                // What follows the header is a row, even if its count is unreadable.
                let is_header = |line: &String| {
                    columns
                        .split(line)
                        .is_some_and(|(_, count)| is_column_name(&count))
                };
                let heading = sample[..heading]
                    .iter()
                    .rposition(is_header)
                    .filter(|_| delimiter != ' ')
                    .map_or(heading, |header| header + 1);
                let rows: Vec<&String> = sample[heading..]
                    .iter()
                    .filter(|line| !is_empty_row(line))
                    .collect();
                let counts: Vec<_> = rows.iter().filter_map(|line| count_of(line)).collect();
                let is_convincing = match delimiter {
                    ' ' => {
                        let has_plain_heading = sample[..heading]
                            .iter()
                            .any(|line| !trimmed(line).contains(' '));
                        5 * counts.len() >= 4 * rows.len()
                            && counts.len()
                                >= if has_plain_heading {
                                    4 * heading
                                } else {
                                    heading
                                }
                    }
                    _ => {
                        2 * counts.len() > rows.len()
                            && (delimiter == '\t' || counts.len() >= heading)
                    }
                };
                (columns.heading, columns.notation) = (heading, Notation::of(&counts));
                (is_convincing || insists).then_some(columns)
            })
    }

    fn at(delimiter: char, word: usize, count: usize) -> Self {
        Self {
            delimiter,
            word,
            count,
            has_other_numbers: false,
            heading: 0,
            notation: Notation::Whole,
        }
    }

    /// The columns that a header names. Else the first of text, and the first of numbers that are not ranks.
    fn typical(sample: &[String], delimiter: char) -> Option<Self> {
        let rows: Vec<_> = sample
            .iter()
            .map(|line| cells(line, delimiter))
            .filter(|row| row.len() > 1)
            .collect();
        let (above, rows) = rows.split_at(
            rows.iter()
                .position(|row| row.iter().any(|cell| is_count(cell)))?,
        );
        let is_named = |at: usize, names: &[&str]| {
            let name = above.last().and_then(|header| header.get(at));
            name.is_some_and(|name| {
                names
                    .iter()
                    .any(|start| name.to_lowercase().starts_with(start))
            })
        };
        let column = |at: usize| rows.iter().filter_map(move |row| row.get(at));
        // Ranks rise from 0 or 1, perhaps with ties and gaps.
        let is_rank = |at: usize| {
            let ranks: Vec<u64> = column(at).map_while(|cell| whole(cell)).collect();
            ranks.is_sorted()
                && ranks.first() <= Some(&1)
                && ranks.last() >= Some(&(rows.len() as u64 / 2))
        };
        let (numbers, texts): (Vec<usize>, Vec<usize>) = (0..rows.last()?.len().min(64))
            .filter(|&at| column(at).any(|cell| !cell.is_empty()))
            .partition(|&at| 2 * column(at).filter(|cell| is_count(cell)).count() > rows.len());
        let count = *numbers
            .iter()
            .min_by_key(|&&at| (!is_named(at, &COUNT_NAMES), is_rank(at)))?;
        let word = *texts.iter().min_by_key(|&&at| !is_named(at, &WORD_NAMES))?;
        Some(Self {
            has_other_numbers: numbers.len() > 1,
            ..Self::at(delimiter, word, count)
        })
    }

    pub fn row<'a>(&self, line: &'a str) -> Result<(Cow<'a, str>, u64)> {
        self.split(line)
            .and_then(|(word, count)| Some((word, self.notation.parse(&count)?)))
            .ok_or_else(|| {
                Error::invalid(format!(
                    "{} is not a word and a count, as the other lines are",
                    quoted(trimmed(line))
                ))
                .with_hint("mend the line, or read each line as one word with --format list")
            })
    }

    fn split<'a>(&self, line: &'a str) -> Option<(Cow<'a, str>, Cow<'a, str>)> {
        if self.delimiter == ' ' {
            let line = trimmed(line);
            let (word, count) = match self.word {
                0 => line.rsplit_once(char::is_whitespace)?,
                _ => line
                    .split_once(char::is_whitespace)
                    .map(|(count, word)| (word, count))?,
            };
            return Some((trimmed(word).into(), count.into()));
        }
        let mut row = cells(line, self.delimiter);
        let word = std::mem::take(row.get_mut(self.word)?);
        Some((word, std::mem::take(row.get_mut(self.count)?))).filter(|(word, _)| !word.is_empty())
    }
}
