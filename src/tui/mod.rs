//! The explorer. A key becomes an action, an action updates the state, and a view only reads it.

mod app;
mod dialog;
#[cfg(any(test, feature = "internals"))]
mod driver;
mod fuzzy;
mod input;
mod panes;
mod request;
mod runtime;
#[cfg(test)]
mod tests;
mod widgets;
mod wording;
mod workspace;

#[cfg(any(test, feature = "internals"))]
pub use driver::Driver;
pub(crate) use runtime::main_loop::{ExplorerOptions, explore};
