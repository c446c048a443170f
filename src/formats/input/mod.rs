//! From a file or a pipe to lines of text: gzip, character encodings and line ends.

mod decoding;
mod encoding;
mod file;
mod gzip;
mod lines;

pub(crate) use encoding::{encoding_named, guess_encoding};
pub(crate) use file::Input;
#[cfg(feature = "cli")]
pub(crate) use file::{MAX_IN_MEMORY, display_name, is_standard, read_whole, unzipped_path};
#[cfg(feature = "cli")]
pub(crate) use lines::Piece;
pub(crate) use lines::{Lines, is_blank, trimmed};
