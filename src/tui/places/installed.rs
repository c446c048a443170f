//! Finds the dictionaries that are installed on this machine, in the places where packages and LibreOffice put them.

use std::path::{Path, PathBuf};
use std::{env, fs};

use super::paths::expand_home;

/// A dictionary that was found.
#[derive(PartialEq, Eq)]
pub(in crate::tui) struct InstalledDictionary {
    pub path: String,
    /// What kind of file it is, for people to read.
    pub description: &'static str,
    /// Whether it says more of a word than that it exists, and so is worth consulting.
    pub has_entries: bool,
}

/// A kind of dictionary file that is looked for.
#[derive(Clone, Copy)]
struct FileKind {
    extension: &'static str,
    description: &'static str,
    has_entries: bool,
}

/// A kind of file that has only words.
const fn words(extension: &'static str, description: &'static str) -> FileKind {
    FileKind {
        extension,
        description,
        has_entries: false,
    }
}

/// A kind of file that has entries for its words.
const fn entries(extension: &'static str, description: &'static str) -> FileKind {
    FileKind {
        has_entries: true,
        ..words(extension, description)
    }
}

const HUNSPELL: FileKind = words("dic", "Hunspell");
const THESAURUS: FileKind = entries("dat", "thesaurus");
const STARDICT: FileKind = entries("ifo", "StarDict");

/// The folders of a data directory that hold dictionaries, each with the kind that it holds.
const USUAL_FOLDERS: [(&str, FileKind); 7] = [
    ("dict", words("", "word list")),
    ("hunspell", HUNSPELL),
    ("myspell", HUNSPELL),
    ("Spelling", HUNSPELL),
    ("mythes", THESAURUS),
    ("dictd", entries("index", "dictd")),
    ("lexiscope", entries("lxs", "built")),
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
pub(in crate::tui) fn installed_dictionaries() -> Vec<InstalledDictionary> {
    let mut found = Vec::new();
    for directory in data_directories() {
        for (folder, kind) in USUAL_FOLDERS {
            add_dictionaries(&mut found, &directory.join(folder), kind);
        }
    }
    for folder in stardict_folders() {
        // A dictionary that was downloaded usually has a folder of its own.
        add_dictionaries(&mut found, &folder, STARDICT);
        for subfolder in folder_entries(&folder) {
            add_dictionaries(&mut found, &subfolder, STARDICT);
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

/// The folders in which StarDict and `sdcv` look.
fn stardict_folders() -> Vec<PathBuf> {
    let mut roots = vec![expand_home("~/.stardict")];
    roots.extend(data_directories().iter().map(|data| data.join("stardict")));
    roots.extend(env::var_os("STARDICT_DATA_DIR").map(PathBuf::from));
    // The search of a root's subfolders finds what lies right in `dic`, and that of `dic` goes one deeper.
    let with_dic = |root: PathBuf| [root.join("dic"), root];
    roots.into_iter().flat_map(with_dic).collect()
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
            has_entries: kind.has_entries,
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
