//! A picture as a list of shapes, which each format writes in its own way. Lengths are in pixels.

pub(super) mod colours;
mod shapes;
mod text;

pub(super) use colours::Colour;
pub(super) use shapes::{Part, Picture, SLIDE_SIZE, Shape, Stroke};
pub(super) use text::{Anchor, Font, Text};
