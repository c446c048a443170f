//! The window on the diagram, which follows the action unless it has been panned.

use std::cell::Cell;

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Span;
use unicode_width::UnicodeWidthStr;

use crate::automaton::StateId;
use crate::lesson::Role;
use crate::lesson::diagram::{Canvas, Ink, Scene};
use crate::tui::action::Action;
use crate::tui::theme::{ACCENT, GOOD, PLAIN, QUIET, SECOND, SELECTED, STRONG, TITLE};
use crate::tui::widgets::Screen;

#[derive(Default)]
pub(super) struct Viewport {
    /// The cell of the scene at the top left.
    corner: Cell<(usize, usize)>,
    pub is_panned: bool,
}

pub(super) fn role_style(role: Role) -> Style {
    match role {
        Role::Current => SELECTED.bold(),
        Role::Twin => SECOND.reversed().bold(),
        Role::Clone => SECOND.italic(),
        Role::Registered => GOOD,
        Role::Plain => PLAIN,
    }
}

impl Viewport {
    pub fn pan(&mut self, right: i16, down: i16) {
        let (x, y) = self.corner.get();
        self.corner.set((
            x.saturating_add_signed(right.into()),
            y.saturating_add_signed(down.into()),
        ));
        self.is_panned = true;
    }

    /// Returns arrows for the sides at which the scene goes on.
    pub fn draw(
        &self,
        screen: &mut Screen,
        area: Rect,
        scene: &Scene,
        selected: Option<StateId>,
    ) -> String {
        let room = (usize::from(area.width), usize::from(area.height));
        let mut corner = self.corner.get();
        // The state that matters most comes last, and so is sure to be in view.
        let with_role = |role| scene.nodes.iter().find(|node| node.role == role);
        let foci = [
            with_role(Role::Twin),
            with_role(Role::Current),
            scene.nodes.iter().find(|node| Some(node.state) == selected),
        ];
        for (x, y) in foci
            .into_iter()
            .flatten()
            .filter(|_| !self.is_panned)
            .map(|node| node.at)
        {
            corner = (
                reveal(corner.0, x, room.0, (room.0 / 4).min(10)),
                reveal(corner.1, y, room.1, (room.1 / 4).min(2)),
            );
        }
        corner = (
            corner.0.min(scene.size.0.saturating_sub(room.0)),
            corner.1.min(scene.size.1.saturating_sub(room.1)),
        );
        self.corner.set(corner);

        let margin = (
            room.0.saturating_sub(scene.size.0) / 2,
            room.1.saturating_sub(scene.size.1) / 2,
        );
        let canvas = Canvas::new(scene);
        for (&(y, x), (glyph, ink)) in canvas.0.range((corner.1, 0)..(corner.1 + room.1, 0)) {
            let Some(x) = x
                .checked_sub(corner.0)
                .filter(|x| x + glyph.width() <= room.0)
            else {
                continue;
            };
            let cell = Rect::new(
                area.x + (margin.0 + x) as u16,
                area.y + (margin.1 + y - corner.1) as u16,
                glyph.width() as u16,
                1,
            );
            let style = match *ink {
                Ink::Line { is_active: true } => ACCENT,
                Ink::Line { is_active: false } => QUIET,
                Ink::Letter { is_active: true } => TITLE,
                Ink::Letter { is_active: false } => STRONG,
                Ink::Mark(role) => role_style(role).not_reversed(),
                Ink::State(state, role) => {
                    screen.on_click(cell, Action::PickState(state));
                    if Some(state) == selected {
                        PLAIN.reversed().underlined()
                    } else {
                        role_style(role)
                    }
                }
            };
            screen.widget(Span::styled(glyph.as_str(), style), cell);
        }
        // The scene has room for every step, and this one may not reach its edges.
        let has_cell = |is_beyond: &dyn Fn(usize, usize) -> bool| {
            canvas.0.keys().any(|&(y, x)| is_beyond(x, y))
        };
        let beyond = [
            (has_cell(&|x, _| x < corner.0), '←'),
            (has_cell(&|_, y| y < corner.1), '↑'),
            (has_cell(&|_, y| y >= corner.1 + room.1), '↓'),
            (has_cell(&|x, _| x >= corner.0 + room.0), '→'),
        ];
        beyond
            .into_iter()
            .filter_map(|(is_cut, arrow)| is_cut.then_some(arrow))
            .collect()
    }
}

/// The start nearest to `start` of a window of `room` cells that has `wanted` in it, `margin` cells from its ends.
fn reveal(start: usize, wanted: usize, room: usize, margin: usize) -> usize {
    start
        .max((wanted + margin + 1).saturating_sub(room))
        .min(wanted.saturating_sub(margin))
}
