//! What a format is to the rest of the program: a name, a test on the start of a file, and a reader.

use std::fmt;

use super::importer::Importer;
use super::input::Input;
use crate::automaton::{Graph, Interner};
use crate::dictionary::{Dictionary, DictionaryData};
use crate::error::{Error, Hint, Problem, Result};
use crate::storage::Layout;

/// A format that can be read. Each module in `readers` declares one, and `readers::FORMATS` lists them.
pub(crate) struct Format {
    /// The name by which the user chooses it. Scripts depend on it.
    pub name: &'static str,
    /// A few words for help texts, such as `One word a line`.
    pub description: &'static str,
    /// Whether a file looks like this format, by its first bytes, its first lines or its name.
    pub recognises: fn(&Input) -> bool,
    /// Reads the whole file. An error that names no file is taken to be about this one.
    pub read: fn(Input, &mut Importer) -> Result<Content>,
}

impl PartialEq for Format {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl fmt::Debug for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({})", self.name, self.description)
    }
}

/// What a file holds.
pub(crate) enum Content {
    Dictionary(Dictionary),
    /// An automaton as the file has it, which may be cyclic and need not be minimal.
    Automaton(Graph),
}

impl Content {
    /// Lays out in memory what a reader has built, in the layout that the user chose.
    pub(super) fn from_data(data: DictionaryData, importer: &Importer) -> Result<Self> {
        importer.progress.check()?;
        importer.progress.begin("packing", 0);
        data.store(importer.options.layout).map(Self::Dictionary)
    }

    /// The dictionary, or the words of the automaton as one in `layout`. A cyclic automaton is an error.
    pub fn into_dictionary(self, layout: Layout) -> Result<Dictionary> {
        match self {
            Self::Dictionary(dictionary) => Ok(dictionary),
            Self::Automaton(graph) if graph.is_cyclic() => {
                Err(Error::from(Problem::Cyclic).with_hint(Hint::UseWorkForCycles))
            }
            Self::Automaton(graph) => {
                DictionaryData::new(Interner::minimize(&graph)?).store(layout)
            }
        }
    }
}
