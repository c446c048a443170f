//! A scene in box-drawing characters.

use std::collections::BTreeMap;

use unicode_width::UnicodeWidthStr;

use super::scene::{Point, Scene};
use crate::automaton::StateId;
use crate::lesson::recording::Role;

/// What a cell is part of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ink {
    Line { is_active: bool },
    Letter { is_active: bool },
    State(StateId, Role),
    Mark(Role),
}

/// The cells that are not blank, by row and then by column. A wide letter covers the cell after its own.
pub(crate) struct Canvas(pub BTreeMap<Point, (String, Ink)>);

const UP: u8 = 1;
const DOWN: u8 = 2;
const LEFT: u8 = 4;
const RIGHT: u8 = 8;
/// By the arms that a cell has.
const GLYPHS: [char; 16] = [
    ' ', '│', '│', '│', '─', '╯', '╮', '┤', '─', '╰', '╭', '├', '─', '┴', '┬', '┼',
];

#[derive(Clone, Copy, Default)]
struct Stroke {
    arms: u8,
    has_turn: bool,
    is_active: bool,
}

impl Canvas {
    pub fn new(scene: &Scene) -> Self {
        let mut canvas = Self(BTreeMap::new());
        for (
            at,
            Stroke {
                arms,
                has_turn,
                is_active,
            },
        ) in strokes(scene)
        {
            // Where lines only cross, the upright one is drawn over the other. A `┼` is always a junction.
            let glyph = if arms == UP | DOWN | LEFT | RIGHT && !has_turn {
                '│'
            } else {
                GLYPHS[usize::from(arms)]
            };
            canvas.put(at, &glyph.to_string(), Ink::Line { is_active });
        }
        for route in &scene.routes {
            let (head, (x, y)) = (route.points[route.points.len() - 1], route.letter_at);
            let ink = canvas.0[&(head.1, head.0)].1;
            canvas.put(head, "→", ink);
            canvas.put(
                route.letter_at,
                &route.letter,
                Ink::Letter {
                    is_active: route.is_active,
                },
            );
            if route.is_backward {
                canvas.put(
                    (x - 1, y),
                    "←",
                    Ink::Line {
                        is_active: route.is_active,
                    },
                );
            }
        }
        for node in &scene.nodes {
            let (x, y) = node.at;
            for (glyph, x) in node.label.chars().zip(x..) {
                canvas.put(
                    (x, y),
                    &glyph.to_string(),
                    Ink::State(node.state, node.role),
                );
            }
            if let Some(mark) = node.role.mark() {
                canvas.put(
                    (x + node.label.width(), y),
                    &mark.to_string(),
                    Ink::Mark(node.role),
                );
            }
            if let Some(at) = node.initial_arrow {
                canvas.put(at, "⇒", Ink::Letter { is_active: false });
            }
        }
        canvas
    }

    fn put(&mut self, (x, y): Point, glyph: &str, ink: Ink) {
        self.0.insert((y, x), (glyph.into(), ink));
        if glyph.width() == 2 {
            self.0.remove(&(y, x + 1));
        }
    }

    pub fn lines(&self) -> Vec<String> {
        let mut lines: Vec<(String, usize)> = Vec::new();
        for (&(y, x), (glyph, _)) in &self.0 {
            lines.resize(y + 1, Default::default());
            let (line, width) = &mut lines[y];
            line.extend([&" ".repeat(x - *width), glyph.as_str()]);
            *width = x + glyph.width();
        }
        lines.into_iter().map(|line| line.0).collect()
    }
}

fn strokes(scene: &Scene) -> BTreeMap<Point, Stroke> {
    let mut strokes = BTreeMap::<Point, Stroke>::new();
    for route in &scene.routes {
        let mut add = |at, arm, is_end| {
            let stroke = strokes.entry(at).or_default();
            *stroke = Stroke {
                arms: stroke.arms | arm,
                has_turn: stroke.has_turn || is_end,
                is_active: stroke.is_active || route.is_active,
            };
        };
        for pair in route.points.windows(2) {
            let (first, last) = (pair[0].min(pair[1]), pair[0].max(pair[1]));
            let (step, onward, back) = if first.1 == last.1 {
                ((1, 0), RIGHT, LEFT)
            } else {
                ((0, 1), DOWN, UP)
            };
            let mut at = first;
            while at != last {
                add(at, onward, at == first);
                at = (at.0 + step.0, at.1 + step.1);
                add(at, back, at == last);
            }
        }
    }
    strokes
}
