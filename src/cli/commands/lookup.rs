//! `lookup`.

use clap::Args;

use crate::cli::loading::DictionaryOptions;
use crate::cli::output::Outcome;
use crate::cli::queries::WordArguments;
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
    let queries = options.words.queries(&options.dictionary)?;
    let dictionary = options.dictionary.open()?;
    queries.answer_in_batches(|words, out| {
        let indexes = dictionary.indexes(words);
        words
            .iter()
            .zip(&indexes)
            .try_for_each(|(word, &index)| out.numbered(index, word, options.json))?;
        Ok(!indexes.contains(&None))
    })
}
