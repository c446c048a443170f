//! The Minimize pane: an algorithm's run, drawn and explained, forwards and back.

mod actions;
mod comparison;
mod data;
mod dialogs;
mod pane;
mod panels;
mod player;
mod rows;
mod state;
mod view;
mod viewport;

pub(in crate::tui) use state::Minimize;
