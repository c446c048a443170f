//! The `verify` command, which checks every state and count of a built file.

use std::path::PathBuf;

use clap::Args;

use crate::cli::files::{Files, OtherText};
use crate::cli::output::{Outcome, Output};
use crate::cli::read_options::ReadOptions;
use crate::cli::summary::Summary;
use crate::error::Result;
use crate::formats::BUILT_FORMAT;

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// A built file
    file: PathBuf,
    /// Print the summary as JSON
    #[arg(long)]
    json: bool,
}

pub(in crate::cli) fn run(options: Options) -> Result<Outcome> {
    let read = ReadOptions {
        format: Some(&BUILT_FORMAT),
        ..ReadOptions::default()
    };
    let source = read.source(&options.file);
    let mut files = Files::new(&read, std::slice::from_ref(&source), OtherText::None)?;
    let summary = Summary::Dictionary(files.load(&source)?);

    let name = source.name();
    Output::print(|out| {
        if options.json {
            out.json(&summary.json(&name))
        } else {
            out.line(&format!("{name}: ok, {}", summary.sentence()))
        }
    })
}
