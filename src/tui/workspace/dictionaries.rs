//! Which dictionaries are open. Each change to them is published to the panes as a new snapshot.

use super::document::{Document, Saved};
use super::read_files::ReadFiles;
use super::session::{DictionaryView, Session};
use crate::formats::OpenedFiles;
use crate::reference::Reference;
use crate::spelling::SpellingPreference;
use crate::tui::runtime::job::Waker;

/// The main dictionary, the one that it is compared with, and the user's choices of how to see them.
pub(super) struct OpenDictionaries {
    /// The main dictionary, whole and with its history.
    pub document: Document,
    pub session: Session,
    read_files: ReadFiles,
    spelling: SpellingPreference,
    /// The dictionaries that the user has added beside the main one, as far as they have been read.
    consulted: Vec<Reference>,
    /// The name of the vocabulary that is shown in place of the whole main dictionary.
    vocabulary: Option<String>,
}

impl OpenDictionaries {
    /// Starts with the bundled English dictionary. The command line has read `read_before` already.
    pub fn new(waker: Waker, spelling: SpellingPreference, read_before: OpenedFiles) -> Self {
        let document = Document::english();
        let english = document.history.current();
        let main = DictionaryView::new(document.name.clone(), english, &spelling, Vec::new());
        let read_files = ReadFiles::new(read_before);
        let session = Session {
            waker,
            main,
            compared: None,
            protected_files: read_files.protected(&document),
        };
        Self {
            document,
            session,
            read_files,
            spelling,
            consulted: Vec::new(),
            vocabulary: None,
        }
    }

    /// Makes `document` the main dictionary.
    pub fn set_main(&mut self, document: Document) {
        self.read_files.add(&self.document);
        self.document = document;
        self.update_protected_files();
        self.show_vocabulary(None);
    }

    /// Makes `document` the dictionary that the main one is compared with.
    pub fn set_compared(&mut self, document: Document) {
        self.read_files.add(&document);
        self.update_protected_files();

        let dictionary = document.history.current();
        let view = DictionaryView::new(document.name, dictionary, &self.spelling, Vec::new());
        self.session.compared = Some(view);
    }

    /// Keeps every save from destroying `files`, which were read for something other than a dictionary.
    pub fn protect(&mut self, files: &OpenedFiles) {
        self.read_files.add_others(files);
        self.update_protected_files();
    }

    /// Has these dictionaries `consulted` from now on. `newly_read` has the files of those that are new.
    pub fn set_consulted(&mut self, consulted: Vec<Reference>, newly_read: &[Document]) {
        for document in newly_read {
            self.read_files.add(document);
        }
        self.update_protected_files();
        self.consulted = consulted;
        self.publish();
    }

    /// Makes the file that was just written the main dictionary's own.
    pub fn mark_saved(&mut self, saved: Saved) {
        self.document.mark_saved(saved);
        self.update_protected_files();
        self.publish();
    }

    pub fn set_spelling(&mut self, spelling: SpellingPreference) {
        self.spelling = spelling;
        self.publish();
    }

    /// Shows only the vocabulary of this `name`, or with `None` the whole dictionary.
    pub fn show_vocabulary(&mut self, name: Option<String>) {
        self.vocabulary = name;
        self.publish();
    }

    fn update_protected_files(&mut self) {
        self.session.protected_files = self.read_files.protected(&self.document);
    }

    /// Shows the panes the main dictionary as it is now.
    fn publish(&mut self) {
        let mut name = self.document.name.clone();
        let mut dictionary = self.document.history.current();
        if let Some(vocabulary) = &self.vocabulary
            && let Ok(part) = dictionary.vocabulary(vocabulary)
        {
            name = format!("{name} ({vocabulary})");
            dictionary = part;
        }
        let consulted = self.consulted.clone();
        self.session.main = DictionaryView::new(name, dictionary, &self.spelling, consulted);
    }
}
