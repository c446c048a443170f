//! The TOML file in which the explorer remembers which dictionaries to consult.

use std::path::{Path, PathBuf};
use std::{fs, io};

use serde::{Deserialize, Serialize};

use crate::dictionary::atomic;
use crate::error::{Error, InFile, Result};

/// The settings as the file has them.
#[derive(Default, Serialize, Deserialize)]
struct Settings {
    /// The dictionaries to consult, by their absolute paths or bundled names.
    #[serde(default)]
    consult: Vec<PathBuf>,
    /// Whatever else the file has, which a later version may need.
    #[serde(flatten)]
    others: toml::Table,
}

/// The file of settings. It is read again before each change, since another explorer may have changed it.
pub(in crate::tui) struct ConfigFile {
    path: PathBuf,
}

impl ConfigFile {
    /// The settings at `path`, where no file need be yet.
    pub fn new(path: PathBuf) -> Self {
        Self { path }
    }

    /// The dictionaries that the user has chosen to consult.
    pub fn remembered(&self) -> Result<Vec<PathBuf>> {
        Ok(self.read()?.consult)
    }

    pub fn remember(&self, dictionary: &Path) -> Result<()> {
        let mut settings = self.read()?;
        if settings.consult.iter().any(|path| path == dictionary) {
            return Ok(());
        }
        settings.consult.push(dictionary.into());
        self.write(&settings)
    }

    pub fn forget(&self, dictionary: &Path) -> Result<()> {
        let mut settings = self.read()?;
        if !settings.consult.iter().any(|path| path == dictionary) {
            return Ok(());
        }
        settings.consult.retain(|path| path != dictionary);
        self.write(&settings)
    }

    fn read(&self) -> Result<Settings> {
        let text = match fs::read_to_string(&self.path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => String::new(),
            result => result.in_file(&self.path)?,
        };
        toml::from_str(&text).map_err(|error| {
            let cause = io::Error::new(io::ErrorKind::InvalidData, error.message());
            let error = Error::from(cause).in_file(&self.path);
            error.with_hint("fix this file of settings, or delete it")
        })
    }

    fn write(&self, settings: &Settings) -> Result<()> {
        let text = toml::to_string_pretty(settings).map_err(io::Error::other);
        let text = text.in_file(&self.path)?;
        if let Some(folder) = self.path.parent() {
            fs::create_dir_all(folder).in_file(folder)?;
        }
        atomic::replace(&self.path, |out| Ok(out.write_all(text.as_bytes())?))
    }
}
