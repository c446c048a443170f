//! The Lookup pane: whether the typed text is a word, what it means, what may have been meant, and its path.
//!
//! On each change of the text, `pane` has a worker compute the `findings`: those of a word with its `completions` and
//! its `frequency`, of a `sentence`, or of a `pattern`. `view` divides the screen among the `panels`, the `path` and the
//! `welcome`. Any word in a panel can be the `selection`.

mod completions;
mod findings;
mod frequency;
mod history;
mod keys;
mod pane;
mod panels;
mod path;
mod pattern;
mod selection;
mod sentence;
mod view;
mod welcome;

use super::spec::PaneSpec;

/// Lookup in the table of panes.
pub(super) const SPEC: PaneSpec = PaneSpec {
    name: welcome::OWN_PANE_NAME,
    purpose: "see what a word means, or what was meant",
    key_tables: keys::TABLES,
    shortcuts: &[],
    create: |panes| Box::new(pane::Lookup::new(panes)),
};
