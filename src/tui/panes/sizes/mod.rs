//! The Sizes pane: what each storage technique is worth on this dictionary, and the bytes themselves for a few words.

mod actions;
mod breakdown;
mod measurements;
mod pane;
mod state;
mod vector;
mod view;

pub(in crate::tui) use state::Sizes;
