//! The Minimize pane: an algorithm's run, drawn and explained, forwards and back.

mod drawing;
mod pane;
mod panels;
mod player;

pub(super) use pane::Minimize;
