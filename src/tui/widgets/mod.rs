//! The pieces from which every pane is drawn. All of them survive an area of any size.

mod field;
mod screen;
mod scroll;
mod table;
pub(super) mod theme;

pub(super) use field::Field;
pub(super) use screen::{
    Screen, bar, marked, padded, take_bottom, take_left, take_top, wrapped_height,
};
pub(super) use scroll::Scroll;
pub(super) use table::draw_table;
