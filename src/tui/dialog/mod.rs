//! The modal dialog in which every prompt is asked: menus, the palette, the help, text and file names.

mod sample;
mod state;
pub(super) mod view;

pub(super) use state::Dialog;
