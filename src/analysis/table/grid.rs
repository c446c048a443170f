//! The rows and columns of a table, and the ways to add and drop columns.

use super::cell::Cell;
use crate::analysis::state_metric::StateMetric;
use crate::automaton::StateId;

/// What a row counts, so that the explorer can open it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum DrillDown {
    /// The states at which `metric` has this `value`.
    States { metric: StateMetric, value: u32 },
    /// One state of the automaton with final states.
    State(StateId),
    /// The words that match this regular expression.
    Words(String),
    /// The vocabulary that has this name.
    Vocabulary(String),
}

/// One cell for each column of a table.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TableRow {
    pub cells: Vec<Cell>,
    pub drill_down: Option<DrillDown>,
}

impl TableRow {
    /// The first cell, which says what the row is about.
    pub fn key(&self) -> &Cell {
        &self.cells[0]
    }

    pub fn with_drill_down(mut self, drill_down: DrillDown) -> Self {
        self.drill_down = Some(drill_down);
        self
    }
}

impl From<Vec<Cell>> for TableRow {
    fn from(cells: Vec<Cell>) -> Self {
        Self {
            cells,
            drill_down: None,
        }
    }
}

/// Rows of figures under column headings.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Table {
    pub title: String,
    /// A remark that follows the title in parentheses, such as the number of the paper's figure.
    pub subtitle: Option<String>,
    /// A sentence that says what the figures mean. It may be empty.
    pub note: String,
    /// The headings. They are also the CSV header and the source of the JSON keys, so scripts depend on them.
    pub columns: Vec<String>,
    pub rows: Vec<TableRow>,
    /// The index of the column that bars show and that a comparison takes.
    pub main_column: usize,
    /// Whether the main column is worth drawing as bars.
    pub has_bars: bool,
    /// How many rows there would be, if only the first are given.
    pub uncut_rows: Option<usize>,
}

impl Table {
    /// A table whose main column is the one after the keys.
    pub fn new(
        title: &str,
        columns: &[&str],
        rows: impl IntoIterator<Item = impl Into<TableRow>>,
    ) -> Self {
        Self {
            title: title.into(),
            columns: columns.iter().map(|&name| name.into()).collect(),
            rows: rows.into_iter().map(Into::into).collect(),
            main_column: 1,
            ..Self::default()
        }
    }

    pub fn with_subtitle(mut self, subtitle: impl Into<String>) -> Self {
        self.subtitle = Some(subtitle.into());
        self
    }

    pub fn with_note(mut self, note: impl Into<String>) -> Self {
        self.note = note.into();
        self
    }

    pub fn with_bars(mut self) -> Self {
        self.has_bars = true;
        self
    }

    /// The title with its subtitle: `Summary (Figure 6)`.
    pub fn full_title(&self) -> String {
        match &self.subtitle {
            Some(subtitle) => format!("{} ({subtitle})", self.title),
            None => self.title.clone(),
        }
    }

    /// The row whose first cell is `key`.
    pub fn row(&self, key: &Cell) -> Option<&TableRow> {
        self.rows.iter().find(|row| row.key() == key)
    }

    /// Adds a column at the right. `cell_for` is given the key of each row.
    pub fn add_column(&mut self, heading: &str, cell_for: impl Fn(&Cell) -> Cell) {
        self.columns.push(heading.into());
        for row in &mut self.rows {
            row.cells.push(cell_for(row.key()));
        }
    }

    /// Drops all but the first `count` columns.
    pub fn keep_columns(&mut self, count: usize) {
        self.columns.truncate(count);
        for row in &mut self.rows {
            row.cells.truncate(count);
        }
    }

    /// Adds the main column of `other` under `heading`, by a full outer join on the keys.
    pub fn compare(&mut self, heading: &str, other: &Self) {
        for row in &other.rows {
            if self.row(row.key()).is_none() {
                self.insert_blank_row(row.key());
            }
        }
        self.add_column(heading, |key| match other.row(key) {
            Some(row) => row.cells[other.main_column].clone(),
            None => Cell::Missing,
        });
    }

    /// Inserts a row that has only a key. A number keeps the rows in order, and a text goes last.
    fn insert_blank_row(&mut self, key: &Cell) {
        let mut cells = vec![Cell::Missing; self.columns.len()];
        cells[0] = key.clone();

        let is_later = |row: &TableRow| row.key().value() > key.value();
        let index = self.rows.iter().position(is_later);
        self.rows
            .insert(index.unwrap_or(self.rows.len()), cells.into());
    }
}
