//! Finds the dictionaries that are installed on this machine, in the places where packages and LibreOffice put them.

use std::path::{Path, PathBuf};
use std::{env, fs};

use super::paths::expand_home;

/// A dictionary that was found.
#[derive(PartialEq, Eq)]
pub(super) struct InstalledDictionary {
    pub path: String,
    /// What kind of file it is, for people to read.
    pub description: &'static str,
}

/// A kind of dictionary file that is looked for.
#[derive(Clone, Copy)]
struct FileKind {
    extension: &'static str,
    description: &'static str,
}

const fn kind(extension: &'static str, description: &'static str) -> FileKind {
    FileKind {
        extension,
        description,
    }
}

const HUNSPELL: FileKind = kind("dic", "Hunspell");
const THESAURUS: FileKind = kind("dat", "thesaurus");

/// The folders of a data directory that hold dictionaries, each with the kind that it holds.
const USUAL_FOLDERS: [(&str, FileKind); 7] = [
    ("dict", kind("", "word list")),
    ("hunspell", HUNSPELL),
    ("myspell", HUNSPELL),
    ("Spelling", HUNSPELL),
    ("mythes", THESAURUS),
    ("dictd", kind("index", "dictd")),
    ("lexiscope", kind("lxs", "built")),
];

/// The data directories of Linux and macOS.
const DATA_DIRECTORIES: [&str; 6] = [
    "/usr/share",
    "/usr/local/share",
    "/opt/homebrew/share",
    "/Library",
    "~/Library",
    "~/.local/share",
];

/// Where LibreOffice keeps a folder for each language, on Windows and on macOS.
const LIBREOFFICE_EXTENSIONS: [&str; 2] = [
    "C:/Program Files/LibreOffice/share/extensions",
    "/Applications/LibreOffice.app/Contents/Resources/extensions",
];

/// Every installed dictionary, each once.
pub(super) fn installed_dictionaries() -> Vec<InstalledDictionary> {
    let mut found = Vec::new();
    for directory in data_directories() {
        for (folder, kind) in USUAL_FOLDERS {
            add_dictionaries(&mut found, &directory.join(folder), kind);
        }
    }
    for extensions in LIBREOFFICE_EXTENSIONS {
        for folder in folder_entries(Path::new(extensions)) {
            add_dictionaries(&mut found, &folder, HUNSPELL);
            add_dictionaries(&mut found, &folder, THESAURUS);
        }
    }
    found
}

/// The usual data directories, and those that the XDG variables name.
fn data_directories() -> Vec<PathBuf> {
    let mut directories = Vec::from(DATA_DIRECTORIES.map(expand_home));
    for variable in ["XDG_DATA_HOME", "XDG_DATA_DIRS"] {
        if let Some(list) = env::var_os(variable) {
            directories.extend(env::split_paths(&list));
        }
    }
    directories
}

/// Adds the files of this `kind` in `folder`. Links are left out, because they are only other names for such files.
fn add_dictionaries(found: &mut Vec<InstalledDictionary>, folder: &Path, kind: FileKind) {
    for path in folder_entries(folder) {
        let has_extension = path.extension().unwrap_or_default() == kind.extension;
        if !has_extension || !path.is_file() || path.is_symlink() {
            continue;
        }

        let dictionary = InstalledDictionary {
            path: path.display().to_string(),
            description: kind.description,
        };
        if !found.contains(&dictionary) {
            found.push(dictionary);
        }
    }
}

/// The entries of `folder`, sorted. A folder that cannot be read has none.
fn folder_entries(folder: &Path) -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(folder) else {
        return Vec::new();
    };
    let mut paths: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    paths.sort();
    paths
}
