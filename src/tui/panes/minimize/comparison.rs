//! The comparison of algorithms on one and the same input, as a table.

use ratatui::layout::Rect;
use ratatui::text::Span;

use crate::analysis::{Cell, Table};
use crate::error::Result;
use crate::lesson::{Comparison, Scenario};
use crate::tui::widgets::theme::QUIET;
use crate::tui::widgets::{Screen, draw_table, take_top};

const COLUMNS: [&str; 5] = [
    "algorithm",
    "steps",
    "comparisons",
    "most states",
    "at the end",
];

/// The index in [`COLUMNS`] of the most states at one time, which is drawn as bars.
const PEAK_COLUMN: usize = 3;

/// The rows that a table takes beside its own: the headings above, and a gap below.
const EXTRA_ROWS: u16 = 2;

const NOTE: &str = "All reach the same automaton. A comparison is one signature, pair or transition that is looked at, \
    so it costs more in some algorithms than in others. Press a to watch one of them.";

/// Runs each method that can be given the input of `scenario`, and gives it a row.
pub(super) fn compare(scenario: &Scenario) -> Result<Table> {
    let comparison = Comparison::of(scenario)?;
    let rows = comparison.scenarios.iter().map(row);

    let mut table = Table::new("", &COLUMNS, rows).with_bars();
    table.main_column = PEAK_COLUMN;
    Ok(table.with_note(format!("{} {NOTE}", comparison.description)))
}

/// The figures of one method. They are missing if it refuses the input, as one does that would need too large a trie.
fn row(scenario: &Scenario) -> Vec<Cell> {
    let mut cells = vec![Cell::text(scenario.method.title)];
    match scenario.run() {
        Ok(recording) => cells.extend([
            Cell::count(recording.frames.len()),
            Cell::count(recording.comparisons),
            Cell::count(recording.peak_states()),
            Cell::count(recording.result().state_count()),
        ]),
        Err(_) => cells.resize(COLUMNS.len(), Cell::Missing),
    }
    cells
}

/// Draws the comparison for the lesson with this `title`. There is no `table` until it has been worked out.
pub(super) fn draw(screen: &mut Screen, area: Rect, title: &str, table: Option<&Table>) {
    let legend = Span::styled("bars: most states at one time", QUIET);
    let mut inner = screen.panel(area, &format!("All algorithms · {title}"), legend);
    if let Some(table) = table {
        let table_area = take_top(&mut inner, table.rows.len() as u16 + EXTRA_ROWS);
        draw_table(screen, table_area, table, None);
        screen.hint(inner, &table.note);
    }
}
