//! A record of every file that the explorer has read, so that no save destroys one.
//!
//! The only such file that may be written is the main dictionary's own, and only in the format that it has.

use std::path::PathBuf;

use super::document::Document;
use crate::formats::{OpenedFiles, is_same_file};

/// The files that were read, apart from those of the present main dictionary.
pub(super) struct ReadFiles {
    /// The files that hold no open dictionary, such as a rule file, a lesson or an automaton.
    others: OpenedFiles,
    /// The compared and the consulted dictionaries, and the earlier main ones.
    dictionaries: Vec<ReadDictionary>,
}

/// A dictionary that was read from files.
struct ReadDictionary {
    /// The file that the user named.
    path: PathBuf,
    /// That file, with any companion such as a Hunspell `.aff`.
    files: OpenedFiles,
}

impl ReadFiles {
    pub fn new(before_start: OpenedFiles) -> Self {
        Self {
            others: before_start,
            dictionaries: Vec::new(),
        }
    }

    /// Adds the files of a `document` that is not the main dictionary, or is no longer.
    pub fn add(&mut self, document: &Document) {
        if let Some(path) = &document.opened_from {
            self.dictionaries.push(ReadDictionary {
                path: path.clone(),
                files: document.files.clone(),
            });
        }
    }

    /// Adds `files` that were read for something other than a dictionary.
    pub fn add_others(&mut self, files: &OpenedFiles) {
        self.others.extend(files);
    }

    /// The files that an output must be checked against while `main` is the main dictionary.
    pub fn protected(&self, main: &Document) -> OpenedFiles {
        let mut protected = main.files.clone();
        protected.extend(&self.others);
        for dictionary in &self.dictionaries {
            // A file that was opened again, or is compared with its own edits, can still be saved in place.
            if main
                .own_paths()
                .any(|own| *own == dictionary.path || is_same_file(own, &dictionary.path))
            {
                continue;
            }
            protected.extend(&dictionary.files);
            // Its own record lets any dictionary of the same format replace it, which would lose its words.
            protected.record(&dictionary.path);
        }
        protected
    }
}
