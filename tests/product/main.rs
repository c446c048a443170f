//! Tests of the whole product, which run the binary as a user would.
//!
//! They are modules of one test binary, because each further binary takes seconds to link.

mod commands;
#[cfg(unix)]
mod faults;
mod frozen;
#[cfg(unix)]
mod guard;
mod options;
#[cfg(unix)]
mod public_data;
mod released_commands;
mod support;
#[cfg(unix)]
mod terminal;
