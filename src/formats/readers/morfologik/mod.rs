//! Morfologik's automata, as LanguageTool ships them: FSA5 and CFSA2 in, FSA5 out.

mod arcs;
mod convert;
mod export;
mod info;

pub(crate) use arcs::MAGIC;
pub(crate) use convert::read;
pub(crate) use export::export;
