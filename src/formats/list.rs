//! Word lists and frequency lists.

use std::borrow::Cow;
use std::io::Write;

use super::input::Input;
use super::lines::{Lines, trimmed};
use super::options::Reading;
use super::table::{DELIMITERS, MAX_HEADING, cells, is_number, most};
use crate::dictionary::{Dictionary, Parts};
use crate::error::{Error, Result};
use crate::query::each_word;
use crate::text::{counted, grouped, quoted};

pub(super) fn read_words(input: Input, reading: &mut Reading) -> Result<Parts> {
    let (name, mut builder) = (input.name.clone(), reading.builder());
    let (mut lines, mut comments, mut numbered) = (0_u64, 0_u64, 0);
    Lines::each(input, reading, |line| {
        lines += 1;
        if lines == comments + 1 && line.starts_with("# ") {
            comments += 1;
            return Ok(());
        }
        numbered += u64::from(line.ends_with(|last: char| last.is_ascii_digit()) && line.contains([' ', ',', ';']));
        builder.add(trimmed(line))
    })?;
    if 3 * numbered > lines && reading.format.is_none() {
        reading.notice(&name, "many lines end in a number but too many do not, so each line is read as one word");
    }
    if comments > 0 {
        reading.notice(&name, format!("skipped {} at the top", counted(comments, "comment line")));
    }
    let parts = builder.into_parts()?;
    report_repeats(&name, lines - comments, &parts, reading)?;
    Ok(parts)
}

pub(super) fn read_frequencies(input: Input, columns: Columns, reading: &mut Reading) -> Result<Parts> {
    let (name, mut builder) = (input.name.clone(), reading.builder());
    let (mut heading, mut rows) = (Vec::new(), 0);
    Lines::each(input, reading, |line| {
        if heading.len() < columns.heading {
            heading.push(quoted(trimmed(line)));
            return Ok(());
        }
        if is_empty_row(line) {
            return Ok(());
        }
        rows += 1;
        match columns.split(line).and_then(|(word, count)| Some((word, columns.notation.parse(&count)?))) {
            Some((word, count)) => builder.add_weighted(&word, count),
            None => Err(Error::invalid(format!(
                "{} is not a word and a count, as the other lines are",
                quoted(trimmed(line))
            ))
            .with_hint("mend the line, or read each line as one word with --format list")),
        }
    })?;
    if reading.format.is_none() {
        reading.notice(&name, "read as words with their counts; --format list takes each line as one word");
    }
    if columns.heading > 0 {
        reading.notice(&name, format!("skipped the heading {}", heading.join(", ")));
    }
    if let Notation::Decimal { scale: scale @ 2.. } = columns.notation {
        reading.notice(&name, format!("the counts have decimals, so they were multiplied by {}", grouped(scale)));
    }
    let parts = builder.into_parts()?;
    report_repeats(&name, rows, &parts, reading)?;
    Ok(parts)
}

/// One word a line, each with a tab and its weight if `with_weights`.
pub(crate) fn write(dictionary: &Dictionary, with_weights: bool, out: &mut dyn Write) -> Result<()> {
    each_word(dictionary.automaton(), |index, word| {
        Ok(if with_weights {
            writeln!(out, "{word}\t{}", dictionary.weight_at(index, word))
        } else {
            writeln!(out, "{word}")
        }?)
    })
}

fn report_repeats(name: &str, lines: u64, parts: &Parts, reading: &mut Reading) -> Result<()> {
    let repeats = lines - parts.words.word_counts()?[parts.words.roots[0].index()];
    if repeats > 0 {
        reading.notice(name, format!("merged {}", counted(repeats, "repeated word")));
    }
    Ok(())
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Notation {
    /// Whole numbers, perhaps with marks between their thousands.
    Whole,
    Decimal {
        scale: u64,
    },
}

fn whole(text: &str) -> Option<u64> {
    if is_number(text) {
        return text.parse().ok();
    }
    let groups: Vec<&str> = text.split([',', '.', ' ', '\'', '’', '_', '\u{A0}', '\u{202F}']).collect();
    let is_grouped = groups.iter().all(|group| is_number(group)) && groups[1..].iter().all(|group| group.len() == 3);
    (is_grouped && groups[0].len() <= 3 && !text.starts_with('0')).then(|| groups.concat().parse().ok())?
}

fn decimal(text: &str) -> Option<f64> {
    let text = text.trim_end_matches('%');
    // The last mark is the decimal point, and any others group the thousands.
    let (whole, fraction) = text.rsplit_once(['.', ',']).unwrap_or((text, ""));
    let plain =
        if fraction.is_empty() { whole.into() } else { format!("{}.{fraction}", whole.replace(['.', ','], "")) };
    plain.parse().ok().filter(|value: &f64| value.is_finite() && text.starts_with(|first: char| first.is_ascii_digit()))
}

fn is_count(text: &str) -> bool {
    whole(text).is_some() || decimal(text).is_some()
}

fn is_column_name(text: &str) -> bool {
    let is_missing = ["nan", "na", "n/a", "null", "none", "inf", "infinity"].contains(&text.to_lowercase().as_str());
    text.starts_with(char::is_alphabetic) && !text.rsplit(' ').next().is_some_and(is_count) && !is_missing
}

impl Notation {
    fn of(counts: &[Cow<str>]) -> Self {
        let values: Vec<f64> = counts.iter().filter_map(|count| decimal(count)).collect();
        match values.iter().copied().fold(0.0, f64::max) {
            _ if counts.iter().all(|count| whole(count).is_some()) => Self::Whole,
            _ if values.iter().all(|value| value.fract() == 0.0) => Self::Decimal { scale: 1 },
            ..=1.0 => Self::Decimal { scale: 1_000_000_000_000 },
            _ => Self::Decimal { scale: 1_000_000 },
        }
    }

    fn parse(self, text: &str) -> Option<u64> {
        match self {
            Self::Whole => whole(text),
            Self::Decimal { scale } => decimal(text)
                .map(|value| value * scale as f64)
                .filter(|&value| value < u64::MAX as f64)
                .map(|value| value.round() as u64),
        }
    }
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
