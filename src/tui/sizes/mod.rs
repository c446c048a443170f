//! The Sizes pane: what each storage technique is worth on this dictionary, and the bytes themselves for a few words.

mod breakdown;
mod pane;
mod vector;

pub(super) use pane::Sizes;
