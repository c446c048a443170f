//! The open dictionaries.

pub(super) mod document;
pub(super) mod session;
mod state;

pub(super) use state::Workspace;
