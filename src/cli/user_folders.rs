//! The user's folders for the cache and for settings: those of XDG, or on Windows the application data.

use std::env;
use std::path::PathBuf;

use etcetera::{BaseStrategy, choose_base_strategy};

use crate::formats::Cache;

/// The name of our folder in each of them.
const OWN_FOLDER: &str = "lexiscope";

/// The variable that turns the cache off, if it is set and not empty.
const NO_CACHE_VARIABLE: &str = "LEXISCOPE_NO_CACHE";

/// The cache of built dictionaries, unless the environment turns it off or has no home folder.
pub(super) fn cache() -> Option<Cache> {
    if env::var_os(NO_CACHE_VARIABLE).is_some_and(|value| !value.is_empty()) {
        return None;
    }
    let folder = choose_base_strategy().ok()?.cache_dir();
    Some(Cache::new(folder.join(OWN_FOLDER)))
}

/// The file in which the explorer remembers the user's choices.
pub(super) fn config_file() -> Option<PathBuf> {
    let folder = choose_base_strategy().ok()?.config_dir();
    Some(folder.join(OWN_FOLDER).join("config.toml"))
}
