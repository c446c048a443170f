//! The Lookup pane: whether the typed text is a word, its path, what may have been meant, and all that is known of it.
//!
//! On each change of the text, `pane` has a worker compute the `findings`. `view` divides the screen among the
//! `panels`, the `path` and the `welcome`. Each word on the screen is one of the `items` that can be selected.

mod completions;
mod findings;
mod flow;
mod items;
mod keys;
mod pane;
mod panels;
mod path;
mod view;
mod welcome;

use super::spec::PaneSpec;

/// Lookup in the table of panes.
pub(super) const SPEC: PaneSpec = PaneSpec {
    name: welcome::OWN_PANE_NAME,
    purpose: "check a word, and see what was meant",
    key_tables: keys::TABLES,
    shortcuts: &[],
    create: |panes| Box::new(pane::Lookup::new(panes)),
};
