//! Hunspell's `.dic` and `.aff`, expanded to the words that they stand for.
//!
//! Both files are split as bytes and decoded field by field, as Hunspell does it: a flag need not be valid text.

mod affix;
mod affix_file;
mod expand;
mod stems;

pub(crate) use stems::{is_affix_file, is_stem_file, read};
