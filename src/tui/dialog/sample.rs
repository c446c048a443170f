//! Draws the table that a dialog may have above its list.

use ratatui::layout::Rect;
use ratatui::text::Span;
use unicode_width::UnicodeWidthStr;

use crate::text::printable;
use crate::tui::request::SampleColumn;
use crate::tui::widgets::theme::{ACCENT, PLAIN, QUIET, TITLE};
use crate::tui::widgets::{Screen, padded, take_left, take_top};

/// A longer cell is cut, unless its column is the only one.
const MAX_CELL_WIDTH: usize = 22;
const GAP: usize = 2;

/// The room for a note such as `+12 more`.
const NOTE_WIDTH: usize = 8;

/// The rows that the table would like, with an empty one under it.
pub(super) fn height(columns: &[SampleColumn]) -> u16 {
    columns
        .first()
        .map_or(0, |first| first.heading.len() + first.cells.len() + 1) as u16
}

/// Draws the columns that fit, which always include those that are used.
pub(super) fn draw(columns: &[SampleColumn], screen: &mut Screen, mut area: Rect) {
    area.height = area.height.saturating_sub(1);
    let width_of = |column: &SampleColumn| match columns {
        [_] => usize::from(area.width),
        _ => widest_text(column).min(MAX_CELL_WIDTH),
    };
    let total_width =
        |shown: &[&SampleColumn]| shown.iter().map(|it| width_of(it) + GAP).sum::<usize>();

    let mut shown: Vec<&SampleColumn> = columns.iter().collect();
    let mut room = usize::from(area.width) + GAP;
    while total_width(&shown) > room
        && let Some(last_unused) = shown.iter().rposition(|column| !column.is_used)
    {
        shown.remove(last_unused);
        room = usize::from(area.width).saturating_sub(NOTE_WIDTH);
    }

    let mut rest = area;
    for column in &shown {
        let width = width_of(column);
        draw_column(
            column,
            width,
            screen,
            take_left(&mut rest, (width + GAP) as u16),
        );
    }
    if shown.len() < columns.len() {
        let note = format!("+{} more", columns.len() - shown.len());
        screen.line(take_top(&mut rest, 1), Span::styled(note, QUIET));
    }
}

fn widest_text(column: &SampleColumn) -> usize {
    let texts = column.heading.iter().chain(&column.cells);
    texts.map(|text| printable(text).width()).max().unwrap_or(0)
}

fn draw_column(column: &SampleColumn, width: usize, screen: &mut Screen, mut area: Rect) {
    for (row, text) in column.heading.iter().chain(&column.cells).enumerate() {
        let style = match row {
            _ if !column.is_used => QUIET,
            0 => ACCENT,
            _ if row < column.heading.len() => TITLE,
            _ => PLAIN,
        };
        let text = padded(&printable(&text.replace('\t', "  ")), width);
        screen.line(take_top(&mut area, 1), Span::styled(text, style));
    }
}
