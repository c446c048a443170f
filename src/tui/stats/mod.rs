//! The Stats pane: the papers' tables, and the way from any figure to the states and words behind it.

mod chart;
mod inspector;
mod overview;
mod pane;
mod report;

pub(super) use pane::Stats;
