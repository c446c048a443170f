//! `compress` and `decompress`.

use std::fs::File;
use std::io::{self, Read};
use std::path::PathBuf;

use clap::Args;

use super::loading::{DictionaryOptions, with_progress};
use super::output::{Outcome, write_bytes};
use super::summary::Summary;
use crate::dictionary::Dictionary;
use crate::error::{InFile, Result};
use crate::formats::{Source, is_standard, read_whole};

#[derive(Args)]
pub(super) struct Options {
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

pub(super) fn run(
    options: Options,
    recode: fn(&Dictionary, &[u8]) -> Result<Vec<u8>>,
) -> Result<Outcome> {
    let dictionary = options.dictionary.load()?.materialize()?;
    let name = Source(options.file.clone()).name();
    let reader: Box<dyn Read> = if is_standard(&options.file) {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(&options.file).in_file(&name)?)
    };
    let input = read_whole(reader).in_file(&name)?;
    let output = with_progress(|progress| {
        progress.begin("coding", 0);
        recode(&dictionary, &input).in_file(&name)
    })?;
    write_bytes(&options.output, &output)?;
    Summary::Recoded {
        before: input.len(),
        after: output.len(),
    }
    .announce(&options.output, options.json)
}
