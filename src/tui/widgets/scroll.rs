//! A virtual list: a selection among any number of rows, of which only those in view are ever made.

use std::cell::Cell;
use std::ops::Range;

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::screen::{Pointer, Screen};
use super::theme::{ACCENT, QUIET};
use crate::tui::input::action::{Action, Move};

/// The selected row of a list, and the window of rows around it.
///
/// The window is the only state that drawing changes, since only drawing knows its height.
#[derive(Clone, Debug, Default)]
pub(in crate::tui) struct Scroll {
    pub selected: u64,
    /// The first row that was in view in the last frame.
    top: Cell<u64>,
    /// How many rows the last frame had room for, which is the size of a page.
    height: Cell<u64>,
}

impl Scroll {
    /// Moves the selection, and keeps it within a list of `row_count` rows.
    pub fn apply(&mut self, movement: Move, row_count: u64) {
        let page = self.height.get().max(1);
        let wanted = match movement {
            Move::Up => self.selected.saturating_sub(1),
            Move::Down => self.selected + 1,
            Move::PageUp => self.selected.saturating_sub(page),
            Move::PageDown => self.selected + page,
            Move::First => 0,
            Move::Last => row_count,
            Move::To(row) => row,
        };
        self.selected = wanted.min(row_count.saturating_sub(1));
    }

    /// The rows in view. The window moves as little as it can, but after a jump the selection is in its middle.
    pub fn window(&self, height: u16, row_count: u64) -> Range<u64> {
        let height = u64::from(height);
        let last_top = self.top.get();
        let top_with_selection_last = (self.selected + 1).saturating_sub(height.max(1));
        let nearest_top = last_top.clamp(top_with_selection_last, self.selected);

        let is_jump = nearest_top.abs_diff(last_top) > height;
        let wanted_top = if is_jump {
            self.selected.saturating_sub(height / 2)
        } else {
            nearest_top
        };
        let top = wanted_top.min(row_count.saturating_sub(height));

        self.top.set(top);
        self.height.set(height);
        top..(top + height).min(row_count)
    }

    /// Draws the rows in view, with `pointer` at the selected one. A scrollbar goes on the border of the panel.
    pub fn draw<'a>(
        &self,
        screen: &mut Screen,
        area: Rect,
        row_count: u64,
        pointer: Pointer,
        mut make_row: impl FnMut(u64) -> Line<'a>,
    ) {
        let window = self.window(area.height, row_count);
        for (row, row_area) in window.clone().zip(area.rows()) {
            let is_pointed = pointer == Pointer::Shown && row == self.selected;
            screen.on_click(row_area, Action::Move(Move::To(row)));
            screen.row(row_area, make_row(row), Pointer::shown_if(is_pointed));
        }

        if row_count > area.height.into() && area.height > 1 {
            draw_scrollbar(screen, area, window, row_count);
        }
    }
}

/// Draws a scrollbar to the right of `area`. Its first cell leads to the first row, and its last to the last.
fn draw_scrollbar(screen: &mut Screen, area: Rect, window: Range<u64>, row_count: u64) {
    draw_thumb(screen, area, window, row_count);
    for offset in 0..area.height {
        let row = scale(row_count - 1, offset.into(), u64::from(area.height) - 1);
        screen.on_click(border_cell(area, offset), Action::Move(Move::To(row)));
    }
}

/// Marks on the border to the right of `area` where the `window`, which is not empty, lies among all the rows.
pub(super) fn draw_thumb(screen: &mut Screen, area: Rect, window: Range<u64>, row_count: u64) {
    let height = u64::from(area.height);
    let thumb = scale(window.start, height, row_count)..=scale(window.end - 1, height, row_count);

    for offset in 0..area.height {
        let symbol = if thumb.contains(&offset.into()) {
            Span::styled("┃", ACCENT.not_dim())
        } else {
            Span::styled("│", QUIET)
        };
        screen.line(border_cell(area, offset), symbol);
    }
}

/// The cell of a panel's right border that is `offset` rows below the top of `area`, its inside.
fn border_cell(area: Rect, offset: u16) -> Rect {
    Rect::new(area.right() + 1, area.y + offset, 1, 1)
}

/// `value * numerator / denominator`, where the product may be too large for a `u64`.
fn scale(value: u64, numerator: u64, denominator: u64) -> u64 {
    (u128::from(value) * u128::from(numerator) / u128::from(denominator)) as u64
}
