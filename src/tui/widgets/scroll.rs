//! A selection in a list of any length, and the window on it.

use std::cell::Cell;
use std::ops::Range;

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::screen::Screen;
use crate::tui::input::action::{Action, Move};
use crate::tui::widgets::theme::{ACCENT, QUIET};

/// The window is the only thing that drawing changes, since only drawing knows its height.
#[derive(Clone, Debug, Default)]
pub(in crate::tui) struct Scroll {
    pub selected: u64,
    top: Cell<u64>,
    height: Cell<u64>,
}

impl Scroll {
    pub fn apply(&mut self, movement: Move, len: u64) {
        let page = self.height.get().max(1);
        let wanted = match movement {
            Move::Up => self.selected.saturating_sub(1),
            Move::Down => self.selected + 1,
            Move::PageUp => self.selected.saturating_sub(page),
            Move::PageDown => self.selected + page,
            Move::First => 0,
            Move::Last => len,
            Move::To(row) => row,
        };
        self.selected = wanted.min(len.saturating_sub(1));
    }

    /// The rows in view. The window moves as little as it can, but after a jump the selection is in its middle.
    pub fn window(&self, height: u16, len: u64) -> Range<u64> {
        let (height, top) = (u64::from(height), self.top.get());
        let nearest = top.clamp(
            (self.selected + 1).saturating_sub(height.max(1)),
            self.selected,
        );
        let top = if nearest.abs_diff(top) > height {
            self.selected.saturating_sub(height / 2)
        } else {
            nearest
        }
        .min(len.saturating_sub(height));
        self.top.set(top);
        self.height.set(height);
        top..(top + height).min(len)
    }

    /// Draws the rows in view, with a pointer at the selected one if `has_focus`, and a scrollbar in the margin.
    pub fn draw<'a>(
        &self,
        screen: &mut Screen,
        area: Rect,
        len: u64,
        has_focus: bool,
        mut row: impl FnMut(u64) -> Line<'a>,
    ) {
        let window = self.window(area.height, len);
        for (index, place) in window.clone().zip(area.rows()) {
            screen.on_click(place, Action::Move(Move::To(index)));
            screen.row(place, row(index), has_focus && index == self.selected);
        }
        if len > area.height.into() && area.height > 1 {
            let share =
                |index: u64| (u128::from(index) * u128::from(area.height) / u128::from(len)) as u16;
            let thumb = share(window.start)..=share(window.end - 1);
            for y in 0..area.height {
                let place = Rect::new(area.right() + 1, area.y + y, 1, 1);
                screen.line(
                    place,
                    if thumb.contains(&y) {
                        Span::styled("┃", ACCENT.not_dim())
                    } else {
                        Span::styled("│", QUIET)
                    },
                );
                screen.on_click(
                    place,
                    Action::Move(Move::To(
                        (u128::from(len - 1) * u128::from(y) / u128::from(area.height - 1)) as u64,
                    )),
                );
            }
        }
    }
}
