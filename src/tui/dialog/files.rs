//! The files that a dialog offers: completions of a path, and the dictionaries installed on this machine.

use std::env;
use std::fs;
use std::path::{MAIN_SEPARATOR, Path, PathBuf, is_separator};

/// The most entries that are read from one folder.
const MAX_ENTRIES: usize = 5000;

/// Folders under a data directory, with the extension and the kind of the dictionaries in each.
const USUAL_PLACES: [(&str, &str, &str); 7] = [
    ("dict", "", "word list"),
    ("hunspell", "dic", "Hunspell"),
    ("myspell", "dic", "Hunspell"),
    ("Spelling", "dic", "Hunspell"),
    ("mythes", "dat", "thesaurus"),
    ("dictd", "index", "dictd"),
    ("lexiscope", "lxs", "built"),
];

/// `text` as a path, with `~` for the home folder.
pub(in crate::tui) fn expand(text: &str) -> PathBuf {
    match (Path::new(text).strip_prefix("~"), env::home_dir()) {
        (Ok(rest), Some(home)) => home.join(rest),
        _ => text.into(),
    }
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(folder)
        .into_iter()
        .flatten()
        .flatten()
        .take(MAX_ENTRIES)
        .map(|entry| entry.path())
        .collect();
    paths.sort();
    paths
}

/// The paths that start with `text`. A folder ends in a separator.
pub(in crate::tui) fn completions(text: &str) -> Vec<String> {
    let (folder, start) = text.split_at(text.rfind(is_separator).map_or(0, |at| at + 1));
    let complete = |path: PathBuf| {
        let name = path.file_name()?.to_str().filter(|name| {
            name.starts_with(start) && (!name.starts_with('.') || !start.is_empty())
        })?;
        Some(format!(
            "{folder}{name}{}",
            if path.is_dir() {
                MAIN_SEPARATOR.into()
            } else {
                String::new()
            }
        ))
    };
    entries(&expand(if folder.is_empty() { "." } else { folder }))
        .into_iter()
        .filter_map(complete)
        .collect()
}

/// Each with its kind. Links are left out, because they are only other names for these.
pub(in crate::tui) fn installed() -> Vec<(String, &'static str)> {
    let mut roots: Vec<PathBuf> = [
        "/usr/share",
        "/usr/local/share",
        "/opt/homebrew/share",
        "/Library",
        "~/Library",
        "~/.local/share",
    ]
    .map(expand)
    .into();
    roots.extend(
        ["XDG_DATA_HOME", "XDG_DATA_DIRS"]
            .into_iter()
            .filter_map(env::var_os)
            .flat_map(|list| env::split_paths(&list).collect::<Vec<_>>()),
    );
    let mut places: Vec<_> = roots
        .iter()
        .flat_map(|root| {
            USUAL_PLACES.map(|(folder, extension, kind)| (root.join(folder), extension, kind))
        })
        .collect();
    for office in [
        "C:/Program Files/LibreOffice/share/extensions",
        "/Applications/LibreOffice.app/Contents/Resources/extensions",
    ] {
        places.extend(entries(Path::new(office)).into_iter().flat_map(|folder| {
            [
                (folder.clone(), "dic", "Hunspell"),
                (folder, "dat", "thesaurus"),
            ]
        }));
    }
    let mut found = Vec::new();
    for (folder, extension, kind) in places {
        for path in entries(&folder).into_iter().filter(|path| {
            path.extension().unwrap_or_default() == extension
                && path.is_file()
                && !path.is_symlink()
        }) {
            let item = (path.display().to_string(), kind);
            found.extend((!found.contains(&item)).then_some(item));
        }
    }
    found
}
