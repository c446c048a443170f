//! The Minimize pane: an algorithm's run, drawn and explained, forwards and back.

mod actions;
mod comparison;
mod dialogs;
mod editor;
mod fitting;
mod keys;
mod own_automaton;
mod pair;
mod pane;
mod player;
mod saving;
mod state;
mod view;
mod viewport;
mod word_run;

use super::spec::PaneSpec;

/// Minimize in the table of panes.
pub(super) const SPEC: PaneSpec = PaneSpec {
    name: "Minimize",
    purpose: "watch the algorithms at work",
    key_tables: keys::TABLES,
    shortcuts: &[],
    create: |_| Box::new(state::Minimize::default()),
};
