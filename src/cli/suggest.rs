//! `suggest`.

use std::io::Write;

use clap::Args;
use serde_json::json;

use super::advice::AdviceOptions;
use super::loading::DictionaryOptions;
use super::output::Outcome;
use super::queries::WordArguments;
use crate::error::Result;

#[derive(Args)]
pub(super) struct Options {
    /// The most suggestions for a word
    #[arg(short = 'n', long, value_name = "N", default_value_t = 5)]
    count: usize,
    /// Print a JSON object for each word, with the reason for each suggestion
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    dictionary: DictionaryOptions,
    #[command(flatten)]
    words: WordArguments,
    #[command(flatten)]
    advice: AdviceOptions,
}

pub(super) fn run(options: Options) -> Result<Outcome> {
    let queries = options.words.queries(&options.dictionary)?;
    let speller = options.advice.read()?.speller(&options.dictionary.open()?);
    queries.answer(|word, out| {
        let is_correct = speller.checker.accepts(word);
        if options.json {
            let suggestions = speller.adviser.suggest(word, options.count);
            let suggestions: Vec<_> = suggestions
                .iter()
                .map(|it| json!({ "word": it.word(), "reason": it.reason() }))
                .collect();
            out.json(&json!({ "word": word, "correct": is_correct, "suggestions": suggestions }))?;
        } else {
            let suggestions = speller.adviser.suggest_words(word, options.count);
            let words: Vec<_> = [word]
                .into_iter()
                .chain(suggestions.iter().map(String::as_str))
                .map(|word| out.safe(word))
                .collect();
            writeln!(out, "{}", words.join("\t"))?;
        }
        Ok(is_correct || word.is_empty())
    })
}
