//! How a file is to be read, and what the reading has to say.

use encoding_rs::Encoding;

use crate::construct::ConstructionFactory;
use crate::dictionary::{Builder, LemmaCoding};
use crate::progress::Progress;
use crate::storage::Layout;
use crate::text::printable;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum Format {
    /// A built dictionary
    Lxs,
    /// One word a line
    List,
    /// A word and its count on each line
    Frequency,
    /// An automaton in AT&T text
    Att,
    /// A Hunspell .dic with its .aff
    Hunspell,
    /// A Morfologik FSA5 or CFSA2 automaton with its .info
    Morfologik,
    /// Columns of form, lemma and tags
    Morphology,
    /// Columns of lemma, form and tags
    Unimorph,
    /// A CoNLL-U treebank
    Conllu,
    /// A MyThes .dat
    Mythes,
    /// Lines of `part of speech: word, word, ...`
    Thesaurus,
    /// One column for each language, named in the first row
    Translation,
    /// A FreeDict .index with its .dict or .dict.dz
    Dictd,
}

/// The choices that override detection, and the notices of what was guessed or skipped.
#[derive(Clone, Default)]
pub(crate) struct Reading {
    pub format: Option<Format>,
    pub encoding: Option<&'static Encoding>,
    pub construction: Option<ConstructionFactory>,
    pub coding: Option<LemmaCoding>,
    /// The layout of what is built. A built file keeps its own.
    pub layout: Layout,
    pub progress: Progress,
    pub notices: Vec<String>,
}

impl Reading {
    pub(super) fn builder(&self) -> Builder {
        Builder::with_construction(
            self.construction.as_ref().map(|start| start()),
            &self.progress,
        )
    }

    pub fn notice(&mut self, file: &str, what: impl std::fmt::Display) {
        self.notices
            .push(printable(&format!("{file}: {what}")).into());
    }
}
