//! The panes, one in each folder.
//!
//! A pane implements the trait in `pane`, describes itself with a `spec`, and has one line in `table`. No pane imports
//! another: they talk through `messages`.

mod browse;
mod lookup;
pub(super) mod messages;
mod minimize;
mod pane;
mod set;
mod sizes;
mod spec;
mod stats;
mod table;

pub(super) use set::PaneSet;
pub(super) use table::PANES;
