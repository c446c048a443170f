//! Text coded by its words' numbers (Lucchesi and Kowaltowski 1992, section 5.5).
//!
//! A text is gaps and words in turn. A known word is its number and its capitals; gaps and unknown words are spelled
//! out. All of it becomes yes-or-no decisions for a range coder, under models that use only whole numbers, so that
//! every machine decodes alike.

mod channel;
mod container;
mod model;
mod pieces;

pub(crate) use container::{compress, decompress};
