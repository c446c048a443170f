//! The one table of panes. The tabs, their order, the keys that lead to them and the welcome text are made from it.
//!
//! To add a pane, write a module that has a [`PaneSpec`] and implements `Pane`, and give it a line here.

use super::spec::PaneSpec;

/// Every pane, in the order of the tabs. The explorer opens on the first.
pub(in crate::tui) static PANES: &[PaneSpec] = &[
    super::lookup::SPEC,
    super::browse::SPEC,
    super::stats::SPEC,
    super::minimize::SPEC,
    super::sizes::SPEC,
];
