//! Draws the Minimize pane. `layout` divides the screen among the drawing, the `panels` and the working `data`.

mod data;
mod layout;
mod panels;
mod rows;

pub(super) use layout::draw;
