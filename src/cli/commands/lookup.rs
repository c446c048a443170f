//! The `lookup` command, which prints the number of each word.

use clap::Args;

use crate::cli::output::{Outcome, OutputStyle};
use crate::cli::queries::{Queries, WordArguments};
use crate::cli::read_options::DictionaryOptions;
use crate::error::Result;

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// Print a JSON object for each word
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    dictionary: DictionaryOptions,
    #[command(flatten)]
    words: WordArguments,
}

pub(in crate::cli) fn run(options: Options) -> Result<Outcome> {
    let (queries, mut files) = Queries::start(&options.words.words, &options.dictionary)?;
    files.importer.options.access = queries.file_access();
    let dictionary = files.load_main_unverified(&options.dictionary)?;

    let style = OutputStyle::from_json_flag(options.json);
    queries.answer_in_batches(|words, out| {
        let indexes = dictionary.indexes(words);
        for (word, &index) in words.iter().zip(&indexes) {
            out.numbered(index, word, style)?;
        }
        Ok(!indexes.contains(&None))
    })
}
