//! The panes, one in each folder.

pub(super) mod browse;
pub(super) mod lookup;
pub(super) mod minimize;
pub(super) mod pane;
pub(super) mod sizes;
pub(super) mod stats;
