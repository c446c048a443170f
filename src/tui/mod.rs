//! The explorer, in the Elm architecture: a key becomes an action, an action updates the state, and a view reads it.
//!
//! From the top down: the main loop in `runtime` feeds events to `app`, which owns the `panes`, the `dialog` and the
//! `workspace`. Those three ask each other for things with a `request`, and are drawn with `widgets`. `input` names the
//! keys and the actions.

mod app;
mod dialog;
#[cfg(any(test, feature = "internals"))]
mod driver;
mod fuzzy;
mod input;
mod message;
mod panes;
mod places;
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
pub(crate) use workspace::ConsultOptions;
