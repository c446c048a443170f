//! The Browse pane: all words with their numbers, filters that walk the automaton, and edits.
//!
//! `pane` has a worker run one of the `filters`, whose `search` streams back `rows`. `view` draws those as a `list`,
//! with the `numbering` of the selected word beside it.

mod filters;
mod jump;
mod list;
mod numbering;
mod pane;
mod rows;
mod search;
mod view;

pub(in crate::tui) use pane::Browse;
