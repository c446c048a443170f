//! From a file or a pipe to lines of text: gzip, character encodings and line ends.

mod decoding;
mod encoding;
mod file;
mod lines;

pub(crate) use encoding::encoding_named;
pub(crate) use file::{Input, MAX_IN_MEMORY, is_standard, read_whole};
pub(crate) use lines::{Lines, Piece, trimmed};
