//! The panels around the summary, each drawn only if there is room: the credits, the out-degrees, and sizes as bars.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use crate::analysis::{Cell, Table};
use crate::dictionary::Metadata;
use crate::text::printable;
use crate::tui::widgets::theme::QUIET;
use crate::tui::widgets::{Screen, draw_table, take_bottom, take_left};

/// The rows that the top and bottom borders of a panel take.
const BORDER_ROWS: u16 = 2;
/// The rows that the credits leave for the summary and the bars.
const MIN_HEIGHT_ABOVE_CREDITS: u16 = 22;
/// The rows of the summary's panel besides its figures: the borders, the header and the note.
const SUMMARY_EXTRA_ROWS: usize = 6;
/// The columns of the summary's panel besides its table: the borders, the margins and the pointer.
const SUMMARY_EXTRA_COLUMNS: usize = 8;
const MIN_SUMMARY_WIDTH: u16 = 38;
const MIN_OUT_DEGREES_WIDTH: u16 = 40;
/// In less width than this, the out-degrees keep only their value, count and percentage.
const FULL_OUT_DEGREES_WIDTH: u16 = 60;
const NARROW_OUT_DEGREES_COLUMNS: usize = 3;

/// Draws the panels that fit in `area`, and shrinks it to the room that is left for `summary` itself.
pub(super) fn draw(
    screen: &mut Screen,
    area: &mut Rect,
    metadata: &Metadata,
    summary: &Table,
    out_degrees: Option<Table>,
) {
    draw_credits(screen, area, metadata);
    if let Some(out_degrees) = out_degrees {
        draw_out_degrees(screen, area, summary, out_degrees);
    }
    let sizes = ["text bytes", "gzip bytes", "file bytes"];
    draw_bars(screen, area, summary, "Bytes", &sizes);
    draw_bars(screen, area, summary, "States", &["trie states", "states"]);
}

/// Draws the dictionary's name, language, source and licence at the bottom of `area`.
fn draw_credits(screen: &mut Screen, area: &mut Rect, metadata: &Metadata) {
    let mut lines = Vec::new();
    for (label, value) in [
        ("name", &metadata.name),
        ("language", &metadata.language),
        ("source", &metadata.source),
        ("licence", &metadata.licence),
    ] {
        if let Some(value) = value {
            let label = Span::styled(format!("{label:10}"), QUIET);
            lines.push(Line::from(vec![label, Span::raw(printable(value))]));
        }
    }

    let height = lines.len() as u16 + BORDER_ROWS;
    if lines.is_empty() || area.height < height + MIN_HEIGHT_ABOVE_CREDITS {
        return;
    }
    let inner = screen.panel(take_bottom(area, height), "About", "");
    for (line, row) in lines.into_iter().zip(inner.rows()) {
        screen.line(row, line);
    }
}

/// Draws the out-degrees at the right of `area`. The summary keeps at least two fifths of the width.
fn draw_out_degrees(screen: &mut Screen, area: &mut Rect, summary: &Table, mut out_degrees: Table) {
    let needed = summary.lines()[0].width() + SUMMARY_EXTRA_COLUMNS;
    let summary_width = u16::try_from(needed)
        .unwrap_or(u16::MAX)
        .max(area.width * 2 / 5)
        .max(MIN_SUMMARY_WIDTH);
    if area.width.saturating_sub(summary_width) < MIN_OUT_DEGREES_WIDTH {
        return;
    }

    let mut right = *area;
    *area = take_left(&mut right, summary_width);
    let inner = screen.panel(right, &out_degrees.title, "");
    if inner.width < FULL_OUT_DEGREES_WIDTH {
        out_degrees.keep_columns(NARROW_OUT_DEGREES_COLUMNS);
    }
    draw_table(screen, inner, &out_degrees, None);
}

/// Draws the rows of `summary` that have these `names` as bars, at the bottom of `area`.
fn draw_bars(screen: &mut Screen, area: &mut Rect, summary: &Table, title: &str, names: &[&str]) {
    let height = names.len() as u16 + BORDER_ROWS;
    let summary_height = summary.rows.len() + SUMMARY_EXTRA_ROWS;
    if usize::from(area.height) < summary_height + usize::from(height) {
        return;
    }

    let rows = names
        .iter()
        .filter_map(|&name| summary.row(&Cell::text(name)))
        .map(|row| vec![row.key().clone(), row.cells[summary.main_column].clone()]);
    let table = Table::new("", &["", ""], rows).with_bars();

    let inner = screen.panel(take_bottom(area, height), title, "");
    draw_table(screen, inner, &table, None);
}
