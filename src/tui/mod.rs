//! The explorer. A key becomes an action, an action updates the state, and a view only reads it.

mod action;
mod app;
mod browse;
mod dialog;
mod document;
#[cfg(any(test, feature = "internals"))]
mod driver;
mod events;
mod explore;
mod files;
mod frame;
mod fuzzy;
mod job;
mod keymap;
mod keys;
mod lookup;
mod minimize;
mod pane;
mod request;
mod session;
mod sizes;
mod stats;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod widgets;
mod wording;
mod workspace;

#[cfg(any(test, feature = "internals"))]
pub use driver::Driver;
pub(crate) use explore::{ExplorerOptions, explore};
