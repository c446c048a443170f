//! The Browse pane: all words with their numbers, filters that walk the automaton, and edits.
//!
//! `pane` has a worker run the `filters`, whose `results` stream back as `rows`. `view` draws those as a `list`, with
//! the `entry` or the `numbering` of the selected word beside it.

mod dialogs;
mod entry;
mod filters;
mod jump;
mod keys;
mod list;
mod numbering;
mod pane;
mod results;
mod rows;
mod view;

use super::spec::PaneSpec;

/// Browse in the table of panes.
pub(super) const SPEC: PaneSpec = PaneSpec {
    name: "Browse",
    purpose: "list, filter and edit the words",
    key_tables: keys::TABLES,
    shortcuts: keys::SHORTCUTS,
    create: |_| Box::new(pane::Browse::default()),
};
