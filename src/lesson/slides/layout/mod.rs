//! Finds places for the states, edges and labels of automata. It knows their sizes, and nothing of what they say.
//!
//! A small automaton with cycles goes on a [`grid`], and any other in [`layered`] columns. The same input always
//! gives the same layout.

mod annealing;
mod arcs;
mod geometry;
mod graph;
mod grid;
mod labels;
mod layered;
mod routing;
mod sequence;

pub(super) use geometry::{Cubic, Curve, Point, Rect};
pub(super) use graph::{Edge, Figure, Layout, Node};
pub(super) use sequence::lay_out;
