//! Sniffs the layout of a frequency list from its first lines: the delimiter, the heading, and which columns have the
//! words and the counts.

use std::borrow::Cow;

use super::cells::{DELIMITERS, MAX_HEADING, cells, is_empty_row, over_half_of};
use super::columns::Columns;
use super::counts::{Notation, is_count, parse_whole};
use crate::formats::input::trimmed;

/// The lines that are looked at.
const MAX_ROWS: usize = 500;

/// The columns that are looked at.
const MAX_COLUMNS: usize = 64;

/// How the header of a column of counts starts.
const COUNT_HEADERS: [&str; 8] = [
    "count", "freq", "fréq", "frec", "weight", "occur", "ocorr", "häufig",
];

/// How the header of a column of words starts.
const WORD_HEADERS: [&str; 8] = [
    "word", "token", "term", "palavra", "palabra", "parola", "mot", "wort",
];

/// What programs write where a count is missing.
const MISSING_VALUES: [&str; 7] = ["nan", "na", "n/a", "null", "none", "inf", "infinity"];

/// A layout under which some of the lines have a count.
struct Guess {
    columns: Columns,
    /// Whether enough of them do to tell the file from a plain list, which may well have words that end in a number.
    is_convincing: bool,
}

/// The layout of a file that starts with `sample`, if it is clearly a frequency list.
pub(crate) fn sure_columns(sample: &[String]) -> Option<Columns> {
    let convincing = guesses(sample).find(|guess| guess.is_convincing);
    convincing.map(|guess| guess.columns)
}

/// The likeliest layout of a file that is known to be a frequency list.
pub(crate) fn likeliest_columns(sample: &[String]) -> Option<Columns> {
    sure_columns(sample).or_else(|| Some(guesses(sample).next()?.columns))
}

/// The layouts that could fit, likeliest first.
fn guesses(sample: &[String]) -> impl Iterator<Item = Guess> {
    let sample = &sample[..sample.len().min(MAX_ROWS)];

    // Where tabs separate the columns, other marks belong to the cells.
    let has_tabs = over_half_of(sample, |line| trimmed(line).contains('\t'));
    let delimiters: &[char] = if has_tabs { &['\t'] } else { &DELIMITERS };
    let mut layouts: Vec<Columns> = delimiters
        .iter()
        .filter_map(|&delimiter| choose_columns(sample, delimiter))
        .collect();
    if !has_tabs {
        layouts.extend([Columns::new(' ', 0, 1), Columns::new(' ', 1, 0)]);
    }
    layouts
        .into_iter()
        .filter_map(|columns| fit(columns, sample))
}

/// Finds the heading and the notation that `sample` has under `columns`.
fn fit(mut columns: Columns, sample: &[String]) -> Option<Guess> {
    columns.heading_rows = count_heading_rows(&columns, sample)?;
    let (heading, body) = sample.split_at(columns.heading_rows);
    let rows: Vec<&String> = body.iter().filter(|line| !is_empty_row(line)).collect();
    let counts: Vec<_> = rows
        .iter()
        .filter_map(|line| count_cell(&columns, line))
        .collect();
    columns.notation = Notation::of(&counts);

    let is_convincing = match columns.delimiter {
        '\t' => 2 * counts.len() > rows.len(),
        // Spaces are the weakest sign, so four rows in five need a count. A line of one word in the heading is more
        // likely an entry of a plain list, and takes four counts to outweigh.
        ' ' => {
            let has_single_word = heading.iter().any(|line| !trimmed(line).contains(' '));
            let counts_per_heading_row = if has_single_word { 4 } else { 1 };
            5 * counts.len() >= 4 * rows.len()
                && counts.len() >= counts_per_heading_row * heading.len()
        }
        _ => 2 * counts.len() > rows.len() && counts.len() >= heading.len(),
    };
    Some(Guess {
        columns,
        is_convincing,
    })
}

fn count_cell<'a>(columns: &Columns, line: &'a str) -> Option<Cow<'a, str>> {
    let cell = columns.split(line)?.count;
    is_count(&cell).then_some(cell)
}

/// The number of rows above the first word, unless no row near the top has a count.
fn count_heading_rows(columns: &Columns, sample: &[String]) -> Option<usize> {
    let mut top = sample.iter().take(MAX_HEADING + 1);
    let first_count = top.position(|line| count_cell(columns, line).is_some())?;
    if columns.delimiter == ' ' {
        return Some(first_count);
    }
    // What follows the header is a row, even if its count is unreadable.
    let is_header = |line: &String| columns.split(line).is_some_and(|row| is_name(&row.count));
    let header = sample[..first_count].iter().rposition(is_header);
    Some(header.map_or(first_count, |header| header + 1))
}

/// Whether a cell in the column of counts looks like the name of that column.
fn is_name(cell: &str) -> bool {
    let ends_in_count = cell.rsplit(' ').next().is_some_and(is_count);
    let is_missing = MISSING_VALUES.contains(&cell.to_lowercase().as_str());
    cell.starts_with(char::is_alphabetic) && !ends_in_count && !is_missing
}

/// The columns that a header names. Without names: the first of text, and the first of numbers that are not ranks.
fn choose_columns(sample: &[String], delimiter: char) -> Option<Columns> {
    let table = SampleTable::new(sample, delimiter)?;
    let width = table.rows.last()?.len().min(MAX_COLUMNS);
    let (numbers, texts): (Vec<usize>, Vec<usize>) = (0..width)
        .filter(|&column| table.cells(column).any(|cell| !cell.is_empty()))
        .partition(|&column| table.has_counts(column));

    let word = *texts
        .iter()
        .min_by_key(|&&column| !table.is_named(column, &WORD_HEADERS))?;
    let count = *numbers.iter().min_by_key(|&&column| {
        let is_unnamed = !table.is_named(column, &COUNT_HEADERS);
        (is_unnamed, table.has_ranks(column))
    })?;
    Some(Columns {
        has_other_numbers: numbers.len() > 1,
        ..Columns::new(delimiter, word, count)
    })
}

/// The first lines of a file, split into cells. Lines of one cell are left out.
struct SampleTable<'a> {
    /// The row above the first that has a count, or no cells if there is none.
    header: Vec<Cow<'a, str>>,
    rows: Vec<Vec<Cow<'a, str>>>,
}

impl<'a> SampleTable<'a> {
    /// Returns `None` if no row has a count.
    fn new(sample: &'a [String], delimiter: char) -> Option<Self> {
        let all_rows = sample.iter().map(|line| cells(line, delimiter));
        let mut above: Vec<_> = all_rows.filter(|row| row.len() > 1).collect();
        let first = above
            .iter()
            .position(|row| row.iter().any(|cell| is_count(cell)))?;
        let rows = above.split_off(first);
        let header = above.pop().unwrap_or_default();
        Some(Self { header, rows })
    }

    fn cells(&self, column: usize) -> impl Iterator<Item = &str> {
        self.rows
            .iter()
            .filter_map(move |row| Some(&**row.get(column)?))
    }

    /// Whether the header of `column` starts with one of `starts`.
    fn is_named(&self, column: usize, starts: &[&str]) -> bool {
        let Some(name) = self.header.get(column) else {
            return false;
        };
        let name = name.to_lowercase();
        starts.iter().any(|start| name.starts_with(start))
    }

    /// Whether most rows have a count in `column`.
    fn has_counts(&self, column: usize) -> bool {
        2 * self.cells(column).filter(|cell| is_count(cell)).count() > self.rows.len()
    }

    /// Whether `column` rises from 0 or 1 as ranks do, perhaps with ties and gaps.
    fn has_ranks(&self, column: usize) -> bool {
        let ranks: Vec<u64> = self.cells(column).map_while(parse_whole).collect();
        let (Some(&first), Some(&last)) = (ranks.first(), ranks.last()) else {
            return false;
        };
        ranks.is_sorted() && first <= 1 && last >= self.rows.len() as u64 / 2
    }
}
