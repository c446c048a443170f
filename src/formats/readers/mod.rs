//! One module for each format that is read.

pub(crate) mod att;
pub(crate) mod conllu;
pub(crate) mod dictd;
pub(crate) mod frequency;
pub(crate) mod hunspell;
pub(crate) mod list;
pub(crate) mod morfologik;
pub(crate) mod mythes;
pub(crate) mod paradigms;
pub(crate) mod thesaurus;
pub(crate) mod translation;
