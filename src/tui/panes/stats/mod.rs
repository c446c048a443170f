//! The Stats pane: the papers' tables, and the way from any figure to the states and words behind it.

mod actions;
mod chart;
mod inspector;
mod overview;
mod pane;
mod report;
mod state;
mod view;

pub(in crate::tui) use state::Stats;
