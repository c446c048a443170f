//! Other people's files. `docs/formats.md` says what is read from each.

mod detect;
mod input;
mod languages;
mod options;
mod readers;
mod rule_lines;
mod source;
mod tables;
#[cfg(test)]
mod tests;
mod writers;

pub(crate) use input::{
    Input, Lines, MAX_IN_MEMORY, Piece, encoding_named, is_standard, read_whole, trimmed,
};
pub(crate) use languages::language_code;
pub(crate) use options::{Format, Reading};
pub(crate) use readers::att;
pub(crate) use readers::list::write as write_list;
pub(crate) use source::{Content, Loaded, Origin, Source};
pub(crate) use writers::{dot, fsa5};
