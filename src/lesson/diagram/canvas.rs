//! Rasterizes a scene into box-drawing characters.

use std::collections::BTreeMap;

use unicode_width::UnicodeWidthStr;

use super::grid::GridPoint;
use super::scene::{Route, Scene, SceneState};
use crate::automaton::StateId;
use crate::lesson::recording::Role;

/// The bits for the four arms that a line may have from the middle of a cell.
const UP: u8 = 1;
const DOWN: u8 = 2;
const LEFT: u8 = 4;
const RIGHT: u8 = 8;

/// The character for each set of arms.
const LINE_CHARACTERS: [&str; 16] = [
    " ", "│", "│", "│", "─", "╯", "╮", "┤", "─", "╰", "╭", "├", "─", "┴", "┬", "┼",
];

/// What a character of a drawing is part of, which decides its style.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum GlyphKind {
    /// The line or the arrowhead of a transition.
    Line { is_active: bool },
    /// The letter of a transition, or the arrow at the initial state.
    Letter { is_active: bool },
    /// The label of a state.
    State { id: StateId, role: Role },
    /// The mark of a role, after a label.
    Mark(Role),
}

/// One character of a drawing. A wide one also covers the cell after its own.
pub(crate) struct Glyph {
    pub text: String,
    pub kind: GlyphKind,
}

/// A drawing in characters.
#[derive(Default)]
pub(crate) struct Canvas {
    glyphs: BTreeMap<GridPoint, Glyph>,
}

impl Canvas {
    pub fn new(scene: &Scene) -> Self {
        let mut canvas = Self::default();
        let line_cells = line_cells(&scene.routes);
        for (&at, cell) in &line_cells {
            canvas.put(at, cell.character(), cell.kind());
        }
        for route in &scene.routes {
            // Several routes may end in one arrowhead, which is active if any of them is.
            canvas.put(route.arrowhead, "→", line_cells[&route.arrowhead].kind());
            canvas.put_letter(route);
        }
        for state in &scene.states {
            canvas.put_state(state);
        }
        canvas
    }

    /// The cells that are not blank, in reading order.
    pub fn glyphs(&self) -> impl Iterator<Item = (GridPoint, &Glyph)> {
        self.glyphs.iter().map(|(&at, glyph)| (at, glyph))
    }

    /// The drawing as plain text.
    pub fn lines(&self) -> Vec<String> {
        let mut lines = Vec::new();
        let mut next_x = 0;
        for (at, glyph) in self.glyphs() {
            if at.y >= lines.len() {
                lines.resize(at.y + 1, String::new());
                next_x = 0;
            }
            let line = &mut lines[at.y];
            line.extend(std::iter::repeat_n(' ', at.x - next_x));
            line.push_str(&glyph.text);
            next_x = at.x + glyph.text.width();
        }
        lines
    }

    fn put_letter(&mut self, route: &Route) {
        let is_active = route.is_active;
        self.put(
            route.letter_at,
            &route.letter,
            GlyphKind::Letter { is_active },
        );
        if route.is_backward {
            let before = GridPoint::new(route.letter_at.x - 1, route.letter_at.y);
            self.put(before, "←", GlyphKind::Line { is_active });
        }
    }

    fn put_state(&mut self, state: &SceneState) {
        let SceneState { id, at, role, .. } = *state;
        for (offset, character) in state.label.chars().enumerate() {
            self.put(at.right(offset), character, GlyphKind::State { id, role });
        }
        if let Some(mark) = role.mark() {
            self.put(at.right(state.label.width()), mark, GlyphKind::Mark(role));
        }
        if let Some(arrow) = state.initial_arrow {
            self.put(arrow, "⇒", GlyphKind::Letter { is_active: false });
        }
    }

    /// Writes over whatever is in the cells that `text` covers.
    fn put(&mut self, at: GridPoint, text: impl Into<String>, kind: GlyphKind) {
        let text = text.into();
        if text.width() == 2 {
            self.glyphs.remove(&at.right(1));
        }
        self.glyphs.insert(at, Glyph { text, kind });
    }
}

/// All the lines that pass through one cell.
#[derive(Clone, Copy, Default)]
struct LineCell {
    arms: u8,
    /// Whether some line starts, turns or ends here.
    has_corner: bool,
    is_active: bool,
}

impl LineCell {
    fn character(self) -> &'static str {
        // Where lines only cross, the upright one is drawn over the other. A `┼` is always a junction.
        let is_crossing = self.arms == UP | DOWN | LEFT | RIGHT && !self.has_corner;
        let arms = if is_crossing { UP | DOWN } else { self.arms };
        LINE_CHARACTERS[usize::from(arms)]
    }

    fn kind(self) -> GlyphKind {
        let is_active = self.is_active;
        GlyphKind::Line { is_active }
    }
}

/// The cells through which `routes` pass.
fn line_cells(routes: &[Route]) -> BTreeMap<GridPoint, LineCell> {
    let mut cells = BTreeMap::<GridPoint, LineCell>::new();
    for route in routes {
        for ends in route.points().windows(2) {
            let first = ends[0].min(ends[1]);
            let last = ends[0].max(ends[1]);
            let mut add_arm = |at: GridPoint, arm: u8| {
                let cell = cells.entry(at).or_default();
                cell.arms |= arm;
                cell.has_corner |= at == first || at == last;
                cell.is_active |= route.is_active;
            };

            // A segment is level or upright, so one of these loops is empty.
            for x in first.x..last.x {
                add_arm(GridPoint::new(x, first.y), RIGHT);
                add_arm(GridPoint::new(x + 1, first.y), LEFT);
            }
            for y in first.y..last.y {
                add_arm(GridPoint::new(first.x, y), DOWN);
                add_arm(GridPoint::new(first.x, y + 1), UP);
            }
        }
    }
    cells
}
