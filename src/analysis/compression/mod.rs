//! Text compression by the numbers of words (Lucchesi and Kowaltowski 1992, section 5.5).
//!
//! A text is gaps and words in turn. A word of the dictionary is coded as its number and its capitals, while gaps and
//! unknown words are spelled out. All of that is turned into yes-or-no decisions for a range coder.
//!
//! Compressed texts are a stored format, and the models are part of it: a change to any constant, context or rounding
//! in this folder makes existing files unreadable. The models use only integers, so that every machine decodes alike.

mod container;
mod context_model;
mod known_word;
mod model;
mod range_coder;
#[cfg(test)]
mod tests;
mod tokens;
mod word_index_model;

pub(crate) use container::{compress, decompress};
