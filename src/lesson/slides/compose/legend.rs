//! The row that explains the signs in a drawing. It has only those that the slide uses.

use super::automaton::{arrow, circles};
use crate::lesson::recording::Role;
use crate::lesson::slides::layout::{Cubic, Curve, Point};
use crate::lesson::slides::picture::{Anchor, Font, Part, Shape, Text, colours};
use crate::lesson::slides::scene::{Scene, SceneState};

const TEXT_SIZE: f64 = 16.0;
const MARK_SIZE: f64 = 13.0;

/// Half the width of a sample.
const RADIUS: f64 = 12.0;

/// The room between a sample and its meaning, and that after the meaning.
const INNER_GAP: f64 = 8.0;
const OUTER_GAP: f64 = 26.0;

/// The legend of `scene`, from `start` to the right.
pub(super) fn draw(scene: &Scene, start: Point) -> Part {
    let mut shapes = Vec::new();
    let mut left = start;
    for (sample, meaning) in entries(scene) {
        let sample = Part::new("sample", sample).transformed(1.0, left + Point::new(RADIUS, 0.0));
        shapes.extend(sample.shapes);
        left.x += 2.0 * RADIUS + INNER_GAP;
        let meaning = Text::new(meaning, Font::Sans, TEXT_SIZE, colours::FAINT_INK)
            .placed(Anchor::Start, left);
        left.x += meaning.width() + OUTER_GAP;
        shapes.push(Shape::Text(meaning));
    }
    Part::new("legend", shapes)
}

/// Each sign, drawn around the origin, with its meaning.
fn entries(scene: &Scene) -> Vec<(Vec<Shape>, &'static str)> {
    let line = Curve::new(vec![Cubic::line(
        Point::new(-RADIUS, 0.0),
        Point::new(RADIUS, 0.0),
    )]);
    let plain = || SceneState {
        name: String::new(),
        is_initial: false,
        is_final: false,
        role: Role::Plain,
        class: None,
    };

    let mut entries = vec![
        (arrow(&line, false), "initial"),
        (
            sample(&SceneState {
                is_final: true,
                ..plain()
            }),
            "final",
        ),
    ];
    let class = scene.states.iter().filter_map(|state| state.class).min();
    if class.is_some() {
        entries.push((sample(&SceneState { class, ..plain() }), "class"));
    }
    for role in Role::MARKED {
        if scene.states.iter().any(|state| state.role == role) {
            entries.push((sample(&SceneState { role, ..plain() }), role.name()));
        }
    }
    if scene.edges.iter().any(|edge| edge.is_active) {
        entries.push((arrow(&line, true), "in this step"));
    }
    entries
}

fn sample(state: &SceneState) -> Vec<Shape> {
    let mut shapes = circles(state, Point::default(), RADIUS);
    let marks = Text::new(&state.marks(), Font::Serif, MARK_SIZE, colours::INK);
    if !marks.content.is_empty() {
        shapes.push(Shape::Text(marks.placed(Anchor::Middle, Point::default())));
    }
    shapes
}
