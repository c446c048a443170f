//! The explorer as a whole, without the terminal.
//!
//! `state` holds it. `events` turns input into actions, and `dispatch` carries out actions and requests, with the help
//! and the palette from `menus`. `frame` draws it all, between the `header` and the `footer`.

mod dispatch;
mod events;
mod footer;
pub(super) mod frame;
mod header;
mod menus;
mod state;

pub(super) use state::{App, Effect};
