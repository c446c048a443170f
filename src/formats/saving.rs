//! Saves an edited dictionary: as a built file, or as a list if the name asks for one.

use std::io::Write;
use std::path::Path;

use super::format::Format;
use super::importer::Importer;
use super::input::unzipped_path;
use super::opened::OpenedFiles;
use super::output::{OutputFile, OutputKind};
use super::readers::{frequency, list, lxs};
use super::source::{Origin, Source};
use super::writers::list::{write_words, write_words_with_weights};
use crate::dictionary::{Dictionary, FileAccess, FileLock, SavedDictionary, UnsavedEdits};
use crate::error::{Error, InFile, Result};

/// What a save has written.
pub(crate) struct SavedFile {
    pub content: SavedDictionary,
    /// The origin that the dictionary has from now on.
    pub origin: Origin,
}

/// A format in which edits are saved, with its writer.
struct SaveFormat {
    format: &'static Format,
    write: fn(&Dictionary, &mut dyn Write) -> Result<()>,
}

/// Writes `edits` to `path`, without destroying any of the `opened` files.
///
/// If `path` is the built file that is their `origin`, and someone else has changed it meanwhile, the two are merged.
pub(crate) fn save_edits(
    edits: UnsavedEdits,
    origin: &Origin,
    path: &Path,
    opened: &OpenedFiles,
) -> Result<SavedFile> {
    let is_own_file = matches!(origin, Origin::Built(own) if is_same_file(own, path));
    let wants_list = unzipped_path(path)
        .extension()
        .is_some_and(|extension| extension == "txt");
    let SaveFormat { format, write } = if wants_list && !is_own_file {
        list_format(edits.edited()).in_file(path)?
    } else {
        SaveFormat {
            format: &lxs::FORMAT,
            write: |dictionary, out| Ok(out.write_all(dictionary.as_bytes())?),
        }
    };
    let output = OutputFile::check(path, OutputKind::Dictionary(format.name), opened)?;

    let _lock = FileLock::acquire(path)?;
    let on_disk = is_own_file.then(|| read_built(path)).transpose()?;
    let content = edits.merge_with(on_disk.as_ref()).in_file(path)?;
    output.write(|out| write(&content.dictionary, out))?;

    let origin = if *format == lxs::FORMAT {
        Origin::Built(path.into())
    } else {
        Origin::Imported(format)
    };
    Ok(SavedFile { content, origin })
}

/// Whether both paths lead to one ordinary file that exists.
fn is_same_file(first: &Path, second: &Path) -> bool {
    second.is_file() && same_file::is_same_file(first, second).unwrap_or(false)
}

/// The kind of list that holds all of `dictionary`.
fn list_format(dictionary: &Dictionary) -> Result<SaveFormat> {
    if dictionary.has_links() || dictionary.morphology().is_some() {
        let reason = "a list would lose the senses, translations or analyses";
        return Err(Error::refused(reason).with_hint("use a name that ends in .lxs"));
    }
    Ok(match dictionary.weights() {
        Some(_) => SaveFormat {
            format: &frequency::FORMAT,
            write: write_words_with_weights,
        },
        None => SaveFormat {
            format: &list::FORMAT,
            write: write_words,
        },
    })
}

fn read_built(path: &Path) -> Result<Dictionary> {
    let mut importer = Importer::default();
    importer.options.access = FileAccess::Copy;
    let source = Source {
        path: path.into(),
        format: Some(&lxs::FORMAT),
    };
    Ok(source.load(&mut importer)?.content)
}
