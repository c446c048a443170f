//! The `union`, `intersect` and `difference` commands, which work on the product of two automata.

use std::path::PathBuf;

use clap::Args;

use crate::cli::files::{Files, OtherText};
use crate::cli::output::{Outcome, OutputStyle};
use crate::cli::read_options::ReadOptions;
use crate::cli::summary::Summary;
use crate::construct::SetOperation;
use crate::dictionary::FileLock;
use crate::error::Result;
use crate::formats::note_unused_orthographies;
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
    let sources = [&options.left, &options.right].map(|path| options.read.source(path));
    let mut files = Files::new(&options.read, &sources, OtherText::None)?;
    // The output may be one of the inputs, so no other writer may come between reading and writing.
    let _lock = FileLock::acquire(&options.output)?;
    let left = files.load(&sources[0])?;
    let right = files.load(&sources[1])?;

    let data = left.combined(operation, &right)?;
    if operation == SetOperation::Union {
        note_unused_orthographies(&sources, [&left, &right], &mut files.importer);
    }
    files.print_notices();
    let result = data.store(options.layout.unwrap_or(left.layout()))?;

    files.write_built(&result, &options.output)?;
    Summary::Dictionary(result).announce(&options.output, OutputStyle::from_json_flag(options.json))
}
