//! Draws a frame from left to right, on a grid of character cells.
//!
//! States sit in columns and lanes. A transition leaves its source along that state's *out track*, runs on a lane of
//! its own, where its letter is, and reaches its target along that state's *in track*. So lines join only if they share
//! a source or a target, and the drawing can be read in one way only.

mod canvas;
mod history;
mod lanes;
mod scene;

pub(crate) use canvas::{Canvas, Ink};
pub(crate) use scene::{DiagramLayout, Scene, Spacing};
