//! Draws the Minimize pane. `layout` divides the screen among the `drawing`, the working `data` and the other panels.

mod data;
mod drawing;
mod editor;
mod layout;
mod panels;
mod quiz;
mod rows;
mod sentence;
mod table;

pub(super) use layout::draw;
