//! The Sizes pane: what each storage technique is worth on this dictionary, and the bytes themselves for a few words.

mod actions;
mod breakdown;
mod keys;
mod measurements;
mod pane;
mod state;
mod vector;
mod view;

use super::spec::PaneSpec;

/// Sizes in the table of panes.
pub(super) const SPEC: PaneSpec = PaneSpec {
    name: "Sizes",
    purpose: "compare ways to store it",
    key_tables: keys::TABLES,
    shortcuts: &[],
    create: |_| Box::new(state::Sizes::default()),
};
