//! The box in which every question is asked.

pub(super) mod files;
mod state;

pub(super) use state::Dialog;
