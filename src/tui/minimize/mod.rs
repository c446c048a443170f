//! The Minimize pane: an algorithm's run, drawn and explained, forwards and back.

mod comparison;
mod data;
mod drawing;
mod pane;
mod panels;
mod player;
mod questions;

pub(super) use pane::Minimize;
