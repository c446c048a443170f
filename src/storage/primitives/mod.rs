//! The building blocks of the byte layouts, and of the other sections of a dictionary file.

mod alphabet;
mod integers;
mod packed_array;
mod reader;
pub(super) mod state_id;

pub(crate) use alphabet::Alphabet;
pub(super) use alphabet::{ASCII_LEN, NO_CODE};
pub(crate) use integers::{bits_for, bytes_for, read_le, read_varint, write_le, write_varint};
pub(crate) use packed_array::PackedArray;
pub(crate) use reader::SectionReader;
