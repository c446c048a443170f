//! Other people's files, one format a file. `docs/formats.md` says what is read from each.

pub(crate) mod att;
mod columns;
mod conllu;
mod counts;
mod detect;
mod dictd;
pub(crate) mod dot;
mod encoding;
mod frequency;
mod hunspell;
mod input;
mod languages;
mod lines;
mod list;
mod load;
pub(crate) mod morfologik;
mod mythes;
mod options;
mod paradigm_table;
mod replacements;
mod table;
#[cfg(test)]
mod tests;
mod thesaurus;
mod translation_table;

pub(crate) use encoding::encoding_named;
pub(crate) use input::{Input, MAX_IN_MEMORY, is_standard, read_whole};
pub(crate) use languages::language_code;
pub(crate) use lines::{Lines, Piece, trimmed};
pub(crate) use list::write as write_list;
pub(crate) use load::{Content, Loaded, Origin, Source};
pub(crate) use options::{Format, Reading};
