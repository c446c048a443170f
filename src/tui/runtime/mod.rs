//! The terminal, background jobs and the main loop.

pub(super) mod events;
pub(super) mod job;
pub(super) mod main_loop;
pub(super) mod terminal;
