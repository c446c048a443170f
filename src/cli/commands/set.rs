//! `union`, `intersect` and `difference`.

use std::path::PathBuf;

use clap::Args;

use crate::cli::loading::ReadOptions;
use crate::cli::output::{Outcome, spare_inputs};
use crate::cli::summary;
use crate::construct::SetOperation;
use crate::dictionary::FileLock;
use crate::dictionary::combine;
use crate::error::Result;
use crate::storage::Layout;

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// The first dictionary
    #[arg(value_name = "A")]
    left: PathBuf,
    /// The second dictionary
    #[arg(value_name = "B")]
    right: PathBuf,
    /// The file to write
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// How to store the automaton; as A has it by default
    #[arg(long)]
    layout: Option<Layout>,
    /// Print the summary as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    read: ReadOptions,
}

pub(in crate::cli) fn run(options: Options, operation: SetOperation) -> Result<Outcome> {
    spare_inputs([&options.left, &options.right], &options.output)?;
    let _lock = FileLock::acquire(&options.output)?;
    let left = options.read.load(&options.left)?;
    let right = options.read.load(&options.right)?;
    let words = operation.apply(left.automaton(), right.automaton())?;
    let sources = if operation == SetOperation::Difference {
        &[&left][..]
    } else {
        &[&left, &right]
    };
    summary::save(
        &combine(sources, words)?.store(options.layout.unwrap_or(left.layout()))?,
        &options.output,
        options.json,
    )
}
