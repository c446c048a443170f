//! A table of figures, with bars in the room that is left.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::screen::{Screen, bar, take_left, take_top};
use super::scroll::Scroll;
use crate::analysis::Table;
use crate::tui::widgets::theme::{ACCENT, QUIET};

/// Without a `scroll`, no row is selected or can be clicked.
pub(in crate::tui) fn draw_table(
    screen: &mut Screen,
    mut area: Rect,
    table: &Table,
    scroll: Option<&Scroll>,
) {
    let lines = table.lines();
    let mut header = take_top(&mut area, u16::from(!lines[0].trim().is_empty()));
    let margin = take_left(&mut header, if scroll.is_some() { 2 } else { 0 }).width;
    screen.line(header, Span::styled(lines[0].trim_end(), QUIET));
    let room = area
        .width
        .saturating_sub(lines[0].width().min(999) as u16 + margin + 2);
    let value = |row: usize| {
        table.rows[row].cells[table.main_column]
            .value()
            .unwrap_or(0.0)
    };
    let largest = (0..table.rows.len())
        .map(value)
        .fold(f64::MIN_POSITIVE, f64::max);
    let row = |at: usize| {
        if table.has_bars && room > 2 {
            Line::from(vec![
                lines[at + 1].as_str().into(),
                "  ".into(),
                bar(value(at) / largest, room, ACCENT),
            ])
        } else {
            lines[at + 1].trim_end().into()
        }
    };
    match scroll {
        Some(scroll) => scroll.draw(screen, area, table.rows.len() as u64, true, |at| {
            row(at as usize)
        }),
        None => (0..table.rows.len())
            .zip(area.rows())
            .for_each(|(at, place)| screen.line(place, row(at))),
    }
}
