//! A list of rows in a panel, which scrolls by itself to keep the row that is pointed at in view.

use ratatui::layout::Rect;
use ratatui::text::Line;

use crate::tui::input::action::Action;
use crate::tui::widgets::theme::QUIET;
use crate::tui::widgets::{Pointer, Screen};

/// The rows from the pointed one on that are kept in view: itself and the next.
const ROWS_FROM_POINTER: usize = 2;

/// A row of a panel.
pub(super) struct PanelRow<'a> {
    pub line: Line<'a>,
    /// Whether the row has the pointer before it. Several may.
    pub is_pointed: bool,
    pub on_click: Option<Action>,
}

/// Draws as many of `rows` as fit inside a panel, and says on its border if there are more.
pub(super) fn draw_rows(screen: &mut Screen, inner: Rect, rows: Vec<PanelRow>) {
    let height = usize::from(inner.height);
    let last_pointed = rows.iter().rposition(|row| row.is_pointed).unwrap_or(0);
    let wanted_top = last_pointed.saturating_sub(height.saturating_sub(ROWS_FROM_POINTER));
    let top = wanted_top.min(rows.len().saturating_sub(height));

    let has_more_above = top > 0;
    let has_more_below = rows.len() > top + height;
    let note = match (has_more_above, has_more_below) {
        (true, true) => "↑↓ more",
        (true, false) => "↑ more",
        (false, true) => "↓ more",
        (false, false) => "",
    };
    screen.on_border(inner, inner.bottom(), Line::styled(note, QUIET));

    for (row, place) in rows.into_iter().skip(top).zip(inner.rows()) {
        if let Some(action) = row.on_click {
            screen.on_click(place, action);
        }
        screen.row(place, row.line, Pointer::shown_if(row.is_pointed));
    }
}
