//! `lookup`.

use clap::Args;

use super::loading::DictionaryOptions;
use super::output::Outcome;
use super::queries::WordArguments;
use crate::error::Result;

#[derive(Args)]
pub(super) struct Options {
    /// Print a JSON object for each word
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    dictionary: DictionaryOptions,
    #[command(flatten)]
    words: WordArguments,
}

pub(super) fn run(options: Options) -> Result<Outcome> {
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
