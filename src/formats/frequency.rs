//! Frequency lists: a word and its count in each row, in any order and among other columns.

use std::borrow::Cow;

use super::counts::{Notation, is_count, whole};
use super::input::Input;
use super::lines::{Lines, trimmed};
use super::list::report_repeats;
use super::options::Reading;
use super::table::{DELIMITERS, MAX_HEADING, cells, most};
use crate::dictionary::Parts;
use crate::error::{Error, Result};
use crate::text::{grouped, quoted};

/// What spreadsheets and `wc` call the row that adds up the others.
const TOTALS: [&str; 9] = ["total", "totals", "grand total", "sum", "total geral", "soma", "totale", "summe", "gesamt"];

pub(super) fn read(input: Input, columns: Columns, reading: &mut Reading) -> Result<Parts> {
    let name = input.name.clone();
    let mut builder = reading.builder();
    let (mut heading, mut rows, mut sum) = (Vec::new(), 0, 0_u64);
    // A row that looks like a total is a word after all if another row follows it.
    let mut total: Option<(String, u64)> = None;
    Lines::each(input, reading, |line| {
        if heading.len() < columns.heading {
            heading.push(quoted(trimmed(line)));
            return Ok(());
        }
        if is_empty_row(line) {
            return Ok(());
        }
        let (word, count) = columns.row(line)?;
        if let Some((word, count)) = total.take() {
            builder.add_weighted(&word, count)?;
        }
        // Each count with decimals may have been rounded.
        let slack = if columns.notation == Notation::Whole { 0 } else { sum / 100 };
        if rows > 1
            && count.abs_diff(sum) <= slack
            && TOTALS.contains(&word.trim_end_matches(':').to_lowercase().as_str())
        {
            total = Some((word.into(), count));
        } else {
            builder.add_weighted(&word, count)?;
        }
        (rows, sum) = (rows + 1, sum.saturating_add(count));
        Ok(())
    })?;
    if reading.format.is_none() {
        reading.notice(&name, "read as words with their counts; --format list takes each line as one word");
    }
    if columns.heading > 0 {
        reading.notice(&name, format!("skipped the heading {}", heading.join(", ")));
    }
    if let Some((word, _)) = &total {
        reading.notice(&name, format!("skipped the last row, {}, which is the sum of the others", quoted(word)));
    }
    if let Notation::Decimal { scale: scale @ 2.. } = columns.notation {
        reading.notice(&name, format!("the counts have decimals, so they were multiplied by {}", grouped(scale)));
    }
    let parts = builder.into_parts()?;
    report_repeats(&name, rows - u64::from(total.is_some()), &parts, reading)?;
    Ok(parts)
}

fn is_column_name(text: &str) -> bool {
    let is_missing = ["nan", "na", "n/a", "null", "none", "inf", "infinity"].contains(&text.to_lowercase().as_str());
    text.starts_with(char::is_alphabetic) && !text.rsplit(' ').next().is_some_and(is_count) && !is_missing
}

fn is_empty_row(line: &str) -> bool {
    line.chars().all(|letter| letter.is_whitespace() || DELIMITERS.contains(&letter))
}

/// Where the word and the count are in a row of a frequency list.
#[derive(Clone, Copy, Debug)]
pub(super) struct Columns {
    /// A space stands for any run of spaces, and splits a line only once.
    delimiter: char,
    word: usize,
    count: usize,
    /// The rows above the first word.
    heading: usize,
    notation: Notation,
}

impl Columns {
    /// The columns of a frequency list whose first lines are `sample`. Unless the user `insists` that it is one,
    /// the evidence must be good, for a plain list may well have some words that end in a number.
    pub fn detect(sample: &[String], insists: bool) -> Option<Self> {
        let sample = &sample[..sample.len().min(500)];
        let spaced = [(0, 1), (1, 0)].map(|(word, count)| (' ', word, count));
        // Where tabs part the columns, other marks belong to the cells.
        let has_tabs = most(sample, |line| trimmed(line).contains('\t'));
        let delimiters = DELIMITERS.into_iter().filter(|&delimiter| delimiter == '\t' || !has_tabs);
        delimiters
            .filter_map(|delimiter| Self::typical(sample, delimiter))
            .chain(spaced.into_iter().filter(|_| !has_tabs))
            .find_map(|(delimiter, word, count)| {
                let mut columns = Self { delimiter, word, count, heading: 0, notation: Notation::Whole };
                let count_of = |line| columns.split(line).map(|row| row.1).filter(|count| is_count(count));
                let heading = sample.iter().take(MAX_HEADING + 1).position(|line| count_of(line).is_some())?;
                // What follows the header is a row, even if its count is unreadable.
                let is_header = |line: &String| columns.split(line).is_some_and(|(_, count)| is_column_name(&count));
                let heading = sample[..heading]
                    .iter()
                    .rposition(is_header)
                    .filter(|_| delimiter != ' ')
                    .map_or(heading, |header| header + 1);
                let rows: Vec<&String> = sample[heading..].iter().filter(|line| !is_empty_row(line)).collect();
                let counts: Vec<_> = rows.iter().filter_map(|line| count_of(line)).collect();
                let is_convincing = match delimiter {
                    ' ' => {
                        let has_plain_heading = sample[..heading].iter().any(|line| !trimmed(line).contains(' '));
                        5 * counts.len() >= 4 * rows.len()
                            && counts.len() >= if has_plain_heading { 4 * heading } else { heading }
                    }
                    _ => 2 * counts.len() > rows.len() && (delimiter == '\t' || counts.len() >= heading),
                };
                (columns.heading, columns.notation) = (heading, Notation::of(&counts));
                (is_convincing || insists).then_some(columns)
            })
    }

    /// The first column of text, and the first of numbers that does not just number the rows.
    fn typical(sample: &[String], delimiter: char) -> Option<(char, usize, usize)> {
        let rows: Vec<_> = sample.iter().map(|line| cells(line, delimiter)).filter(|row| row.len() > 1).collect();
        let rows: Vec<_> = rows.into_iter().skip_while(|row| !row.iter().any(|cell| is_count(cell))).collect();
        let column = |at: usize| rows.iter().filter_map(move |row| row.get(at));
        let is_numeric = |at: &usize| 2 * column(*at).filter(|cell| is_count(cell)).count() > rows.len();
        let is_rank = |at: &usize| column(*at).zip(1..).all(|(cell, rank)| whole(cell) == Some(rank));
        let width = rows.last()?.len().min(64);
        let count = (0..width).filter(is_numeric).min_by_key(is_rank)?;
        let word = (0..width).find(|at| !is_numeric(at) && column(*at).any(|cell| !cell.is_empty()))?;
        Some((delimiter, word, count))
    }

    fn row<'a>(&self, line: &'a str) -> Result<(Cow<'a, str>, u64)> {
        self.split(line).and_then(|(word, count)| Some((word, self.notation.parse(&count)?))).ok_or_else(|| {
            Error::invalid(format!("{} is not a word and a count, as the other lines are", quoted(trimmed(line))))
                .with_hint("mend the line, or read each line as one word with --format list")
        })
    }

    fn split<'a>(&self, line: &'a str) -> Option<(Cow<'a, str>, Cow<'a, str>)> {
        if self.delimiter == ' ' {
            let line = trimmed(line);
            let (word, count) = match self.word {
                0 => line.rsplit_once(char::is_whitespace)?,
                _ => line.split_once(char::is_whitespace).map(|(count, word)| (word, count))?,
            };
            return Some((trimmed(word).into(), count.into()));
        }
        let mut row = cells(line, self.delimiter);
        let word = std::mem::take(row.get_mut(self.word)?);
        Some((word, std::mem::take(row.get_mut(self.count)?))).filter(|(word, _)| !word.is_empty())
    }
}
