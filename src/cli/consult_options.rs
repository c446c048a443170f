//! The option `--with`, shared by the explorer and `show`.

use std::path::PathBuf;

use clap::{Args, ValueHint};

use crate::error::{Error, Result};
use crate::formats::{Source, is_standard};

// Clap would print a doc comment here as the description of a command.
#[derive(Args)]
pub(super) struct WithOption {
    /// Consult this dictionary too; may be repeated
    #[arg(long = "with", value_name = "DICT", value_hint = ValueHint::FilePath, help_heading = None)]
    paths: Vec<PathBuf>,
}

impl WithOption {
    /// The dictionaries, each once. `--format` is about the main one, so their formats are detected.
    pub fn sources(&self) -> Result<Vec<Source>> {
        let mut sources = Vec::new();
        for path in &self.paths {
            if is_standard(path) {
                return Err(Error::usage("--with takes a file, not standard input"));
            }
            let source = Source::new(path);
            if !sources.contains(&source) {
                sources.push(source);
            }
        }
        Ok(sources)
    }
}
