//! The shapes of which a picture is made.

use super::colours::Colour;
use super::text::Text;
use crate::lesson::slides::layout::{Cubic, Point, Rect};

/// The size of every slide, which has the proportions of a projector.
pub(crate) const SLIDE_SIZE: Point = Point::new(1280.0, 720.0);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Stroke {
    pub colour: Colour,
    pub width: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    Circle {
        centre: Point,
        radius: f64,
        fill: Colour,
        stroke: Stroke,
    },
    /// A filled rectangle, whose corners are rounded with the radius `rounding`.
    Box {
        area: Rect,
        rounding: f64,
        fill: Colour,
    },
    Line {
        cubics: Vec<Cubic>,
        stroke: Stroke,
    },
    Polygon {
        corners: Vec<Point>,
        fill: Colour,
    },
    Text(Text),
}

impl Shape {
    /// Scales the shape about the origin, and then moves it by `offset`.
    pub fn transform(&mut self, scale: f64, offset: Point) {
        let map = |point: &mut Point| *point = *point * scale + offset;
        match self {
            Self::Circle {
                centre,
                radius,
                stroke,
                ..
            } => {
                map(centre);
                *radius *= scale;
                stroke.width *= scale;
            }
            Self::Box { area, rounding, .. } => {
                map(&mut area.min);
                map(&mut area.max);
                *rounding *= scale;
            }
            Self::Line { cubics, stroke } => {
                cubics
                    .iter_mut()
                    .flat_map(|cubic| &mut cubic.0)
                    .for_each(map);
                stroke.width *= scale;
            }
            Self::Polygon { corners, .. } => corners.iter_mut().for_each(map),
            Self::Text(text) => {
                map(&mut text.at);
                text.size *= scale;
            }
        }
    }
}

/// Shapes that belong together, such as those of one state. Later ones are painted over earlier ones.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Part {
    /// What they show, in one word. It becomes a class in SVG and a comment in TikZ, for those who edit the file.
    pub name: &'static str,
    pub shapes: Vec<Shape>,
}

impl Part {
    pub fn new(name: &'static str, shapes: Vec<Shape>) -> Self {
        Self { name, shapes }
    }

    /// The part scaled about the origin, and then moved by `offset`.
    pub fn transformed(mut self, scale: f64, offset: Point) -> Self {
        for shape in &mut self.shapes {
            shape.transform(scale, offset);
        }
        self
    }
}

/// A finished slide.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Picture {
    /// What it shows, for those who cannot see it.
    pub description: String,
    pub parts: Vec<Part>,
}
