//! The `compress` and `decompress` commands, which code a text by the numbers of its words and back.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::Args;

use crate::cli::loading::{DictionaryOptions, with_progress};
use crate::cli::output::{Outcome, write_bytes};
use crate::cli::summary::Summary;
use crate::dictionary::Dictionary;
use crate::error::{InFile, Result};
use crate::formats::{display_name, is_standard, read_whole};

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
    let dictionary = options.dictionary.load()?.materialize()?;
    let input_name = display_name(&options.file);
    let input = read_input(&options.file).in_file(&input_name)?;

    let output = with_progress(|progress| {
        progress.begin("coding", 0);
        codec(&dictionary, &input).in_file(&input_name)
    })?;
    write_bytes(&options.output, &output)?;

    let summary = Summary::Recoded {
        before: input.len(),
        after: output.len(),
    };
    summary.announce(&options.output, options.json)
}

/// Reads the bytes as they are. Nothing is unzipped or decoded, because every byte must come back.
fn read_input(path: &Path) -> Result<Vec<u8>> {
    let reader: Box<dyn Read> = if is_standard(path) {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(path)?)
    };
    read_whole(reader)
}
