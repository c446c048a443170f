//! A table of figures that can be shown as text, JSON, CSV or a chart.

use std::fmt;
use std::io::Write;

use serde::{Serialize, Serializer};
use unicode_width::UnicodeWidthStr;

use super::statistics::StateMetric;
use crate::automaton::StateId;
use crate::error::Result;
use crate::text::{grouped, printable};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub(crate) enum Cell {
    Count(u128),
    Percent(f64),
    Decimal(f64),
    Text(String),
    Missing,
}

impl Cell {
    pub fn count(value: impl TryInto<u128>) -> Self {
        value.try_into().map_or(Self::Missing, Self::Count)
    }

    pub fn text(text: impl Into<String>) -> Self {
        Self::Text(text.into())
    }

    pub fn percent(part: u128, whole: u128) -> Self {
        if whole == 0 {
            Self::Missing
        } else {
            Self::Percent(100.0 * part as f64 / whole as f64)
        }
    }

    pub fn ratio(part: u128, whole: u128) -> Self {
        if whole == 0 {
            Self::Missing
        } else {
            Self::Decimal(part as f64 / whole as f64)
        }
    }

    pub fn value(&self) -> Option<f64> {
        match *self {
            Self::Count(count) => Some(count as f64),
            Self::Percent(value) | Self::Decimal(value) => Some(value),
            Self::Text(_) | Self::Missing => None,
        }
    }

    /// A spreadsheet would run text that starts like a formula, so that gets an apostrophe.
    fn for_csv(&self) -> String {
        match self {
            Self::Count(count) => count.to_string(),
            Self::Percent(value) | Self::Decimal(value) => format!("{value:.2}"),
            Self::Text(text) if text.trim_start().starts_with(['=', '+', '-', '@']) => {
                format!("'{}", printable(text))
            }
            Self::Text(text) => printable(text).into(),
            Self::Missing => String::new(),
        }
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Count(count) => f.write_str(&grouped(count)),
            Self::Percent(value) => write!(f, "{value:.1}%"),
            Self::Decimal(value) => write!(f, "{value:.2}"),
            Self::Text(text) => f.write_str(&printable(text)),
            Self::Missing => f.write_str("–"),
        }
    }
}

/// What lies behind a row.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum DrillDown {
    States(StateMetric, u32),
    State(StateId),
    /// The words that match a regular expression.
    Words(String),
    Vocabulary(String),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TableRow {
    pub cells: Vec<Cell>,
    pub detail: Option<DrillDown>,
}

impl From<Vec<Cell>> for TableRow {
    fn from(cells: Vec<Cell>) -> Self {
        Self {
            cells,
            detail: None,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Table {
    pub title: String,
    /// A sentence that says what the figures mean.
    pub note: String,
    pub columns: Vec<String>,
    pub rows: Vec<TableRow>,
    /// The column that matters most, and whether it is worth drawing as bars.
    pub main: usize,
    pub has_bars: bool,
}

impl Table {
    pub fn new(
        title: &str,
        columns: &[&str],
        rows: impl IntoIterator<Item = impl Into<TableRow>>,
    ) -> Self {
        let columns = columns.iter().map(|&name| name.into()).collect();
        let rows = rows.into_iter().map(Into::into).collect();
        Self {
            title: title.into(),
            columns,
            rows,
            main: 1,
            ..Self::default()
        }
    }

    /// Adds a column. `cell` is given the first cell of each row.
    pub fn add_column(&mut self, name: &str, cell: impl Fn(&Cell) -> Cell) {
        self.columns.push(name.into());
        for row in &mut self.rows {
            row.cells.push(cell(&row.cells[0]));
        }
    }

    pub fn keep_columns(&mut self, count: usize) {
        self.columns.truncate(count);
        for row in &mut self.rows {
            row.cells.truncate(count);
        }
    }

    /// Adds the main column of `other`, matching rows by their first cells.
    pub fn compare(&mut self, name: &str, other: &Self) {
        let main = other.main;
        for row in &other.rows {
            if self.rows.iter().all(|ours| ours.cells[0] != row.cells[0]) {
                let cells = [row.cells[0].clone()]
                    .into_iter()
                    .chain(vec![Cell::Missing; self.columns.len() - 1]);
                let at = self
                    .rows
                    .iter()
                    .position(|ours| ours.cells[0].value() > row.cells[0].value());
                self.rows.insert(
                    at.unwrap_or(self.rows.len()),
                    cells.collect::<Vec<_>>().into(),
                );
            }
        }
        self.add_column(name, |key| {
            other
                .rows
                .iter()
                .find(|row| row.cells[0] == *key)
                .map_or(Cell::Missing, |row| row.cells[main].clone())
        });
    }

    /// The header, then each row, with the columns aligned: text to the left and numbers to the right.
    pub fn lines(&self) -> Vec<String> {
        let body = self
            .rows
            .iter()
            .map(|row| row.cells.iter().map(Cell::to_string).collect());
        let grid: Vec<Vec<String>> = [self
            .columns
            .iter()
            .map(|name| printable(name).into())
            .collect()]
        .into_iter()
        .chain(body)
        .collect();
        let mut lines = vec![String::new(); grid.len()];
        for column in 0..self.columns.len() {
            let width = grid
                .iter()
                .map(|row| row[column].width())
                .max()
                .unwrap_or(0);
            let is_text = self
                .rows
                .iter()
                .any(|row| matches!(row.cells[column], Cell::Text(_)));
            for (line, row) in lines.iter_mut().zip(&grid) {
                let gap = if column == 0 { "" } else { "  " };
                let padding = " ".repeat(width - row[column].width());
                line.extend(if is_text {
                    [gap, &row[column], &padding]
                } else {
                    [gap, &padding, &row[column]]
                });
            }
        }
        lines
    }

    pub fn write_text(&self, out: &mut dyn Write) -> Result<()> {
        writeln!(out, "{}", self.title)?;
        let note = Some(&self.note).filter(|note| !note.is_empty());
        Ok(self
            .lines()
            .iter()
            .chain(note)
            .try_for_each(|line| writeln!(out, "  {}", line.trim_end()))?)
    }

    pub fn write_csv(&self, out: &mut dyn Write) -> Result<()> {
        let mut writer = csv::Writer::from_writer(Vec::new());
        let header: Vec<Cell> = self.columns.iter().map(Cell::text).collect();
        for cells in [&header]
            .into_iter()
            .chain(self.rows.iter().map(|row| &row.cells))
        {
            writer
                .write_record(cells.iter().map(Cell::for_csv))
                .map_err(std::io::Error::other)?;
        }
        Ok(out.write_all(&writer.into_inner().map_err(|error| error.into_error())?)?)
    }
}

/// A heading as a key for JSON: `running %` gives `running_percent`.
pub(crate) fn json_key(heading: &str) -> String {
    let heading = heading.to_lowercase().replace('%', "percent");
    heading
        .split(|letter: char| !letter.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join("_")
}

/// An array with an object for each row.
impl Serialize for Table {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        struct Object<'a>(&'a [String], &'a [Cell]);
        impl Serialize for Object<'_> {
            fn serialize<S: Serializer>(
                &self,
                serializer: S,
            ) -> std::result::Result<S::Ok, S::Error> {
                serializer.collect_map(self.0.iter().map(|name| json_key(name)).zip(self.1))
            }
        }
        serializer.collect_seq(
            self.rows
                .iter()
                .map(|row| Object(&self.columns, &row.cells)),
        )
    }
}
