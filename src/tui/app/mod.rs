//! The state of the whole explorer, and its screen.

pub(super) mod frame;
mod state;

pub(super) use state::{App, Effect, Status};
