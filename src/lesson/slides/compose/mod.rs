//! Turns a step, whose automaton has been laid out, into the shapes of its slide.

mod automaton;
mod cells;
mod legend;
mod slide;
mod tables;

pub(super) use automaton::figure;
pub(super) use slide::{Slide, table_width};
