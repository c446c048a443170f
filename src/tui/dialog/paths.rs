//! Paths as they are typed in a dialog: tilde expansion and completion.

use std::path::{MAIN_SEPARATOR, Path, PathBuf, is_separator};
use std::{env, fs};

/// A folder is read again on each key, so no more than this many of its entries are.
const MAX_ENTRIES: usize = 5000;

/// `text` as a path, with `~` for the home folder.
pub(super) fn expand_home(text: &str) -> PathBuf {
    if let Ok(rest) = Path::new(text).strip_prefix("~")
        && let Some(home) = env::home_dir()
    {
        return home.join(rest);
    }
    text.into()
}

/// The entries of `folder`, sorted. A folder that cannot be read has none.
pub(super) fn folder_entries(folder: &Path) -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(folder) else {
        return Vec::new();
    };
    let entries = entries.flatten().take(MAX_ENTRIES);
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.path()).collect();
    paths.sort();
    paths
}

/// The paths that start with `text`. That of a folder ends in a separator.
pub(super) fn complete_path(text: &str) -> Vec<String> {
    let name_start = text.rfind(is_separator).map_or(0, |index| index + 1);
    let (typed_folder, typed_name) = text.split_at(name_start);
    let folder = match typed_folder {
        "" => PathBuf::from("."),
        _ => expand_home(typed_folder),
    };

    let mut completions = Vec::new();
    for path in folder_entries(&folder) {
        let Some(name) = path.file_name().and_then(|name| name.to_str()) else {
            continue;
        };
        // As in a shell, a hidden file is offered only once its dot has been typed.
        let is_hidden = name.starts_with('.') && typed_name.is_empty();
        if is_hidden || !name.starts_with(typed_name) {
            continue;
        }

        let mut completion = format!("{typed_folder}{name}");
        if path.is_dir() {
            completion.push(MAIN_SEPARATOR);
        }
        completions.push(completion);
    }
    completions
}
