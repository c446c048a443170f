//! Arranges a slide: the title on top, the drawing with the tables to its right, the legend, and the sentence below.

use std::sync::Arc;

use super::{automaton, legend, tables};
use crate::lesson::recording::WorkingTable;
use crate::lesson::slides::layout::{Layout, Point, Rect};
use crate::lesson::slides::picture::{
    Anchor, Font, Part, Picture, SLIDE_SIZE, Shape, Text, colours,
};
use crate::lesson::slides::scene::Scene;

/// The left and right edges of everything but the backgrounds.
const LEFT: f64 = 44.0;
const RIGHT: f64 = SLIDE_SIZE.x - LEFT;

// The heights of the parts, from the top.
const TITLE_MIDDLE: f64 = 40.0;
const PROGRESS_TOP: f64 = 68.0;
const PROGRESS_BOTTOM: f64 = 71.0;
const BODY_TOP: f64 = 90.0;
const DRAWING_BOTTOM: f64 = 562.0;
const LEGEND_MIDDLE: f64 = 586.0;
const SENTENCE_TOP: f64 = 610.0;

const TITLE_SIZE: f64 = 29.0;
const STEP_SIZE: f64 = 19.0;

/// A sentence is set in the largest size, up to this, at which it fits.
const SENTENCE_SIZE: f64 = 24.0;
const SENTENCE_SHRINKING: f64 = 0.94;
const SENTENCE_PADDING: f64 = 8.0;
const LINE_SPACING: f64 = 1.28;

/// The limits on the width of the tables, and the room between them and the drawing.
const MIN_TABLE_WIDTH: f64 = 280.0;
const MAX_TABLE_WIDTH: f64 = 430.0;
const COLUMN_GAP: f64 = 36.0;

/// A small automaton is enlarged by no more than this.
const MAX_SCALE: f64 = 1.55;

/// All that one slide shows.
pub(in crate::lesson::slides) struct Slide<'a> {
    pub title: &'a str,
    pub method: &'a str,
    /// The number of the step, from 1, and that of the last step.
    pub step: usize,
    pub step_count: usize,
    pub sentence: &'a str,
    pub scene: &'a Scene,
    pub layout: &'a Layout,
    pub tables: &'a [Arc<WorkingTable>],
    /// The width that is kept for tables, which [`table_width`] gives.
    pub table_width: f64,
}

/// The width to keep for `tables`.
pub(in crate::lesson::slides) fn table_width(tables: &[Arc<WorkingTable>]) -> f64 {
    let width = tables::width(tables);
    if width > 0.0 {
        width.clamp(MIN_TABLE_WIDTH, MAX_TABLE_WIDTH)
    } else {
        0.0
    }
}

impl Slide<'_> {
    pub fn picture(&self) -> Picture {
        let mut parts = vec![self.heading()];
        let mut right = RIGHT;
        if self.table_width > 0.0 {
            let corner = Point::new(RIGHT - self.table_width, BODY_TOP);
            let area = Rect::new(corner, Point::new(RIGHT, SENTENCE_TOP));
            parts.extend(tables::draw(self.tables, area));
            right = corner.x - COLUMN_GAP;
        }
        parts.extend(self.drawing(Rect::new(
            Point::new(LEFT, BODY_TOP),
            Point::new(right, DRAWING_BOTTOM),
        )));
        parts.push(legend::draw(self.scene, Point::new(LEFT, LEGEND_MIDDLE)));
        parts.push(self.caption());
        Picture {
            description: self.sentence.to_owned(),
            parts,
        }
    }

    /// The title, the method, the number of the step, and a bar that shows how far the run has come.
    fn heading(&self) -> Part {
        let mut place = format!("step {} of {}", self.step, self.step_count);
        let mut title = self.method;
        if !self.title.is_empty() {
            title = self.title;
            place = format!("{} · {place}", self.method);
        }
        let place = Text::new(&place, Font::Sans, STEP_SIZE, colours::FAINT_INK);
        let room = RIGHT - LEFT - place.width() - COLUMN_GAP;
        let title = Text::new(title, Font::Bold, TITLE_SIZE, colours::INK).shortened(room);

        let bar = |share: f64, fill| {
            let end = Point::new(LEFT + share * (RIGHT - LEFT), PROGRESS_BOTTOM);
            let area = Rect::new(Point::new(LEFT, PROGRESS_TOP), end);
            Shape::Box {
                area,
                rounding: 0.0,
                fill,
            }
        };
        let shapes = vec![
            Shape::Text(title.placed(Anchor::Start, Point::new(LEFT, TITLE_MIDDLE))),
            Shape::Text(place.placed(Anchor::End, Point::new(RIGHT, TITLE_MIDDLE))),
            bar(1.0, colours::RULE),
            bar(self.step as f64 / self.step_count as f64, colours::LETTER),
        ];
        Part::new("heading", shapes)
    }

    /// The automaton, in the middle of `area` and as large as fits.
    fn drawing(&self, area: Rect) -> impl Iterator<Item = Part> {
        let view = self.layout.view;
        let fitting = (area.size().x / view.size().x).min(area.size().y / view.size().y);
        let scale = fitting.min(MAX_SCALE);
        let offset = area.centre() - view.centre() * scale;
        let parts = automaton::draw(self.scene, self.layout).into_iter();
        parts.map(move |part| part.transformed(scale, offset))
    }

    fn caption(&self) -> Part {
        let area = Rect::new(Point::new(0.0, SENTENCE_TOP), SLIDE_SIZE);
        let mut sentence = Text::new(self.sentence, Font::Sans, SENTENCE_SIZE, colours::INK);
        let mut lines = sentence.wrapped(' ', RIGHT - LEFT);
        while lines.len() as f64 * sentence.size * LINE_SPACING
            > area.size().y - 2.0 * SENTENCE_PADDING
        {
            sentence.size *= SENTENCE_SHRINKING;
            lines = sentence.wrapped(' ', RIGHT - LEFT);
        }

        let middle = (lines.len() as f64 - 1.0) / 2.0;
        let mut shapes = vec![Shape::Box {
            area,
            rounding: 0.0,
            fill: colours::PANEL,
        }];
        for (index, line) in lines.into_iter().enumerate() {
            let y = area.centre().y + (index as f64 - middle) * line.size * LINE_SPACING;
            let line = line.shortened(RIGHT - LEFT);
            shapes.push(Shape::Text(line.placed(Anchor::Start, Point::new(LEFT, y))));
        }
        Part::new("sentence", shapes)
    }
}
