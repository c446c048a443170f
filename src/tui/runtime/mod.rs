//! What touches the operating system: the terminal, signals, worker threads, and the loop that waits on them all.
//!
//! `main_loop` is the top of the explorer, and only the command line calls it. `job` is at the bottom: it knows nothing
//! of the explorer, and the panes and the workspace use it.

mod events;
pub(super) mod job;
pub(super) mod main_loop;
mod terminal;
