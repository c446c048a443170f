//! Paths as they are typed in a dialog: tilde expansion and completion.

use std::path::{MAIN_SEPARATOR, Path, PathBuf, is_separator};
use std::{env, fs};

/// The completions are listed again on each key, so there are no more than these. The dialog says when it is full.
pub(in crate::tui) const MAX_COMPLETIONS: usize = 5000;

/// `text` as a path, with `~` for the home folder.
pub(in crate::tui) fn expand_home(text: &str) -> PathBuf {
    if let Ok(rest) = Path::new(text).strip_prefix("~")
        && let Some(home) = env::home_dir()
    {
        return home.join(rest);
    }
    text.into()
}

/// The first [`MAX_COMPLETIONS`] paths that start with `text`. That of a folder ends in a separator.
pub(in crate::tui) fn complete_path(text: &str) -> Vec<String> {
    let name_start = text.rfind(is_separator).map_or(0, |index| index + 1);
    let (typed_folder, typed_name) = text.split_at(name_start);
    let folder = match typed_folder {
        "" => PathBuf::from("."),
        _ => expand_home(typed_folder),
    };

    let mut names = names_starting_with(&folder, typed_name);
    names.sort();
    names.truncate(MAX_COMPLETIONS);

    let complete = |name: String| {
        let mut completion = format!("{typed_folder}{name}");
        if folder.join(name).is_dir() {
            completion.push(MAIN_SEPARATOR);
        }
        completion
    };
    names.into_iter().map(complete).collect()
}

/// The names in `folder` that begin with `start`. As in a shell, a hidden file needs its dot to be typed.
fn names_starting_with(folder: &Path, start: &str) -> Vec<String> {
    let Ok(entries) = fs::read_dir(folder) else {
        return Vec::new();
    };
    let is_hidden = |name: &str| name.starts_with('.') && start.is_empty();
    entries
        .flatten()
        .filter_map(|entry| entry.file_name().into_string().ok())
        .filter(|name| name.starts_with(start) && !is_hidden(name))
        .collect()
}
