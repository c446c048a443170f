//! A file that is opened as an automaton to minimize, and not as a dictionary.

use crate::automaton::NamedAutomaton;
use crate::error::Result;
use crate::formats::{Importer, Notice, OpenedFiles, Source};

/// An automaton that has been read. As a message, it asks Minimize for a lesson on it.
pub(in crate::tui) struct AutomatonFile {
    /// The name of the file, without its folder.
    pub name: String,
    pub automaton: NamedAutomaton,
    /// What was guessed or skipped.
    pub notices: Vec<Notice>,
    /// The files from which it was read, which saving must not destroy.
    pub(super) files: OpenedFiles,
}

impl AutomatonFile {
    pub(super) fn open(source: &Source, mut importer: Importer) -> Result<Self> {
        let automaton = source.read_automaton(&mut importer)?;
        Ok(Self {
            name: source.short_name(),
            automaton,
            notices: importer.notices,
            files: importer.opened,
        })
    }
}
