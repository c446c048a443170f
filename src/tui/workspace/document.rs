//! The open dictionary as something that is edited and saved.

use std::path::{Path, PathBuf};

use crate::dictionary::{Dictionary, EditHistory, FileAccess};
use crate::error::Result;
use crate::formats::{Importer, OpenedFiles, Origin, SavedFile, Source, display_name, save_edits};

/// A dictionary with its edits, and with what is needed to save them.
pub(super) struct Document {
    /// The name of its file, without the folder.
    pub name: String,
    pub origin: Origin,
    pub history: EditHistory,
    /// The files from which it was read, which saving must not destroy.
    pub files: OpenedFiles,
}

/// The result of saving a [`Document`].
pub(super) struct Saved {
    pub path: PathBuf,
    pub file: SavedFile,
}

impl Document {
    /// Reads and verifies `source`. The explorer may stay open for days, so even a large built file is copied.
    pub fn open(source: &Source, importer: &mut Importer) -> Result<Self> {
        importer.options.access = FileAccess::Copy;
        let loaded = source.load_verified(importer)?;
        Ok(Self {
            name: short_name(&source.path),
            origin: loaded.origin,
            history: EditHistory::new(loaded.content),
            files: importer.opened.clone(),
        })
    }

    /// The bundled English dictionary.
    pub fn english() -> Self {
        let dictionary = Dictionary::bundled("en").expect("a test opens each bundled dictionary");
        Self {
            name: "en".into(),
            origin: Origin::Bundled,
            history: EditHistory::new(dictionary),
            files: OpenedFiles::default(),
        }
    }

    /// The work of saving to `path`, for another thread. A `.txt` file gets a list.
    pub fn saver(&self, path: PathBuf) -> impl FnOnce() -> Result<Saved> + use<> {
        let edits = self.history.unsaved_edits();
        let origin = self.origin.clone();
        let files = self.files.clone();
        move || {
            let file = save_edits(edits, &origin, &path, &files)?;
            Ok(Saved { path, file })
        }
    }

    /// Makes the saved file the document's own.
    pub fn mark_saved(&mut self, saved: Saved) {
        self.name = short_name(&saved.path);
        self.origin = saved.file.origin;
        self.history.mark_saved(saved.file.content);
    }
}

fn short_name(path: &Path) -> String {
    display_name(path.file_name().map_or(path, Path::new))
}
