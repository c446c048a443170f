//! The open dictionary as something that is edited and saved.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::{Path, PathBuf};

use crate::construct::Change;
use crate::dictionary::{Dictionary, Edit, Editor};
use crate::dictionary::{FileLock, atomic};
use crate::error::{Error, Result};
use crate::formats::{Format, Importer, LIST_FORMAT, Loaded, Origin, Source, list};

pub(super) struct Document {
    pub name: String,
    pub origin: Origin,
    /// The file that was opened, with its format, if it is not a built one.
    source: Option<(PathBuf, &'static Format)>,
    /// As it was read or last saved.
    stored: Dictionary,
    /// Made at the first edit.
    pub editor: Option<Editor>,
    undo: Vec<Edit>,
    redo: Vec<Edit>,
    unsaved: BTreeMap<String, Change>,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Step<'a> {
    Edit(&'a str, Change),
    Undo,
    Redo,
}

pub(super) struct Saved {
    pub path: PathBuf,
    dictionary: Dictionary,
    /// Whether someone else had changed the file, so that our edits were made on top of theirs.
    pub was_merged: bool,
}

fn is_list(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "txt")
}

fn short_name(path: &Path) -> String {
    path.file_name()
        .filter(|&name| name != "-")
        .map_or("standard input".into(), |name| {
            name.to_string_lossy().into()
        })
}

impl Document {
    pub fn open(source: &Source, importer: &mut Importer) -> Result<Self> {
        let loaded = source.load_verified(importer)?;
        let format = if let Origin::Imported(format) = loaded.origin {
            Some(format)
        } else {
            None
        };
        Ok(Self {
            source: format.map(|format| (source.path.clone(), format)),
            ..Self::new(short_name(&source.path), loaded)
        })
    }

    pub fn english() -> Self {
        let dictionary = Dictionary::bundled("en").expect("a test opens each bundled dictionary");
        Self::new(
            "en".into(),
            Loaded {
                content: dictionary,
                origin: Origin::Bundled,
            },
        )
    }

    fn new(
        name: String,
        Loaded {
            content: stored,
            origin,
        }: Loaded,
    ) -> Self {
        let (undo, redo, unsaved) = Default::default();
        Self {
            name,
            origin,
            source: None,
            stored,
            editor: None,
            undo,
            redo,
            unsaved,
        }
    }

    /// With the edits.
    pub fn dictionary(&self) -> Dictionary {
        self.editor
            .as_ref()
            .filter(|_| self.unsaved_edits() > 0)
            .map_or_else(|| self.stored.clone(), Editor::snapshot)
    }

    pub fn unsaved_edits(&self) -> usize {
        self.unsaved.len()
    }

    pub fn can(&self, step: Step) -> bool {
        match step {
            Step::Edit(..) => true,
            Step::Undo => !self.undo.is_empty(),
            Step::Redo => !self.redo.is_empty(),
        }
    }

    /// What changed, if anything did. The editor must be there.
    pub fn apply(&mut self, step: Step) -> Result<Option<Edit>> {
        let reversed = |edit: Edit| {
            (
                edit.word,
                if edit.change == Change::Add {
                    Change::Remove
                } else {
                    Change::Add
                },
            )
        };
        let wanted = match step {
            Step::Edit(word, change) => Some((word.to_owned(), change)),
            Step::Undo => self.undo.pop().map(reversed),
            Step::Redo => self.redo.pop().map(reversed),
        };
        let Some(((word, change), editor)) = wanted.zip(self.editor.as_mut()) else {
            return Ok(None);
        };
        let Some(edit) = editor.apply(&word, change)? else {
            return Ok(None);
        };
        if self.unsaved.remove(&edit.word).is_none() {
            self.unsaved.insert(edit.word.clone(), change);
        }
        if let Step::Edit(..) = step {
            self.redo.clear();
        }
        let way_back = if let Step::Undo = step {
            &mut self.redo
        } else {
            &mut self.undo
        };
        way_back.push(edit.clone());
        Ok(Some(edit))
    }

    /// The work of saving to `path`, for another thread. A `.txt` file gets a list.
    pub fn saver(&self, path: PathBuf) -> impl FnOnce() -> Result<Saved> + use<> {
        let is_own = self.origin == Origin::Built(path.clone());
        let stored = self.stored.clone();
        let edited = self.dictionary();
        let edits = self.unsaved.clone();
        let source = self.source.clone();
        move || {
            if let Some((source, format)) = source
                && atomic::is_same_file(&source, &path)
                && !(is_list(&path) && matches!(format.name, "list" | "frequency"))
            {
                return Err(atomic::input_at_risk(&path));
            }
            if is_list(&path) && !is_own && (edited.has_links() || edited.morphology().is_some()) {
                let error =
                    Error::invalid("a list would lose the senses, translations or analyses");
                return Err(error
                    .in_file(path)
                    .with_hint("use a name that ends in .lxs"));
            }
            let _lock = FileLock::acquire(&path)?;
            let theirs = (is_own && path.exists())
                .then(|| Dictionary::open(&path))
                .transpose()?
                .filter(|it| it.as_bytes() != stored.as_bytes());
            let dictionary = match &theirs {
                None => edited.materialize()?,
                Some(theirs) => {
                    let mut editor = theirs.verify().and_then(|()| Editor::new(theirs))?;
                    edits
                        .iter()
                        .try_for_each(|(word, &change)| editor.apply(word, change).map(drop))?;
                    editor.snapshot().materialize()?
                }
            };
            atomic::replace(&path, |out: &mut dyn Write| {
                if is_list(&path) && !is_own {
                    match dictionary.weights() {
                        Some(_) => list::write_words_with_weights(&dictionary, out),
                        None => list::write_words(&dictionary, out),
                    }
                } else {
                    Ok(out.write_all(dictionary.as_bytes())?)
                }
            })?;
            Ok(Saved {
                path,
                dictionary,
                was_merged: theirs.is_some(),
            })
        }
    }

    pub fn note_saved(&mut self, saved: Saved) {
        if !is_list(&saved.path) || self.origin == Origin::Built(saved.path.clone()) {
            self.origin = Origin::Built(saved.path.clone());
        } else {
            self.origin = Origin::Imported(&LIST_FORMAT);
        }
        self.editor.take_if(|_| saved.was_merged);
        (self.name, self.stored) = (short_name(&saved.path), saved.dictionary);
        self.unsaved.clear();
    }
}
