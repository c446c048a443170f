//! Where the user's files are: the installed dictionaries, paths as they are typed, and the file of settings.

pub(super) mod config;
pub(super) mod installed;
pub(super) mod paths;
