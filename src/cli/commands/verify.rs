//! `verify`.

use std::path::PathBuf;

use clap::Args;

use crate::cli::loading::ReadOptions;
use crate::cli::output::Outcome;
use crate::cli::summary::Summary;
use crate::error::Result;
use crate::formats::{BUILT_FORMAT, display_name};

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// A built file
    file: PathBuf,
    /// Print the summary as JSON
    #[arg(long)]
    json: bool,
}

pub(in crate::cli) fn run(options: Options) -> Result<Outcome> {
    let dictionary = ReadOptions {
        format: Some(&BUILT_FORMAT),
        encoding: None,
    }
    .load(&options.file)?;
    Summary::Dictionary(dictionary).print(&display_name(&options.file), "ok, ", options.json)
}
