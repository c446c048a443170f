//! The Lookup pane: whether it is a word, its path, what may have been meant, and all that is known of it.

mod findings;
mod pane;
mod path;
mod view;
mod welcome;

pub(super) use pane::Lookup;
