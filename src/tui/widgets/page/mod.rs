//! A page of hypertext: styled paragraphs that wrap to any width and scroll, and whose words can be followed.
//!
//! A worker writes the `text`, for instance from an `article`, whose `running_text` is reflowed. `wrapping` breaks it
//! into rows, and the `view` draws those that are in sight.

mod article;
mod running_text;
#[cfg(test)]
mod tests;
mod text;
mod view;
mod wrapping;

pub(in crate::tui) use text::{LinkId, PageText};
pub(in crate::tui) use view::Page;
