//! The `compress` and `decompress` commands, which code a text by the numbers of its words and back.

use std::path::PathBuf;

use clap::Args;

use crate::cli::files::{Files, OtherText};
use crate::cli::output::{Outcome, OutputStyle};
use crate::cli::progress_bar::with_progress_bar;
use crate::cli::read_options::DictionaryOptions;
use crate::cli::summary::Summary;
use crate::dictionary::Dictionary;
use crate::error::{InFile, Result};
use crate::formats::{OutputKind, display_name};

/// Turns the bytes of the input into those of the output. It is either compression or decompression.
type Codec = fn(&Dictionary, &[u8]) -> Result<Vec<u8>>;

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// The file to write
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// Print the summary as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    dictionary: DictionaryOptions,
    /// The file to read, or `-` for standard input
    #[arg(help_heading = None)]
    file: PathBuf,
}

pub(in crate::cli) fn run(options: Options, codec: Codec) -> Result<Outcome> {
    let mut files = Files::for_dictionary(&options.dictionary, OtherText::None)?;
    let dictionary = files.load_main(&options.dictionary)?.materialize()?;
    let input = files.read_verbatim(&options.file)?;
    let destination = files.destination(&options.output, OutputKind::Verbatim)?;

    let output = with_progress_bar(|progress| {
        progress.begin("coding", 0);
        codec(&dictionary, &input).in_file(display_name(&options.file))
    })?;
    destination.write_bytes(&output)?;

    let summary = Summary::Recoded {
        before: input.len(),
        after: output.len(),
    };
    summary.announce(&options.output, OutputStyle::from_json_flag(options.json))
}
