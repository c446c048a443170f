//! What the tests share: a folder to run commands in, what a command printed, and a terminal.

mod assertions;
mod environment;
mod folder;
mod outcome;
mod piped_process;
#[cfg(unix)]
mod pty;

pub use assertions::{assert_contains, assert_same_bytes, assert_starts_with};
#[cfg(unix)]
pub use environment::TIMEOUT;
pub use environment::project;
pub use folder::Folder;
pub use outcome::Outcome;
#[cfg(unix)]
pub use pty::{Pty, spawn_in_pty};
