//! The `suggest` command: prints what each word may have been meant as.

use std::io::Write;

use clap::Args;
use serde_json::json;

use crate::cli::output::{Outcome, Output};
use crate::cli::queries::{Queries, WordArguments};
use crate::cli::read_options::DictionaryOptions;
use crate::cli::spelling_options::SpellingOptions;
use crate::error::Result;
use crate::spelling::Suggestion;

#[derive(Args)]
pub(in crate::cli) struct Options {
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
    spelling: SpellingOptions,
}

/// Answers each word in turn. The outcome tells whether all of them were correct.
pub(in crate::cli) fn run(options: Options) -> Result<Outcome> {
    let (queries, mut files) = Queries::start_with(
        &options.words.words,
        &options.dictionary,
        options.spelling.other_text(),
    )?;
    files.importer.options.access = queries.file_access();
    let preference = options.spelling.preference(&mut files)?;
    let speller = preference.speller(&files.load_main_unverified(&options.dictionary)?);

    queries.answer(|word, out| {
        let is_correct = speller.checker.accepts(word);
        if options.json {
            let suggestions = speller.adviser.suggest(word, options.count);
            let suggestions: Vec<_> = suggestions.iter().map(suggestion_as_json).collect();
            out.json(&json!({ "word": word, "correct": is_correct, "suggestions": suggestions }))?;
        } else {
            let suggestions = speller.adviser.suggest_words(word, options.count);
            print_row(word, &suggestions, out)?;
        }
        // A blank line of input is not a misspelling.
        Ok(is_correct || word.is_empty())
    })
}

fn suggestion_as_json(suggestion: &Suggestion) -> serde_json::Value {
    json!({ "word": suggestion.word(), "reason": suggestion.reason(), "cost": suggestion.cost() })
}

/// Prints `word` and its suggestions on one line, separated by tabs.
fn print_row(word: &str, suggestions: &[String], out: &mut Output) -> Result<()> {
    let mut cells = vec![out.safe(word)];
    cells.extend(suggestions.iter().map(|suggestion| out.safe(suggestion)));
    writeln!(out, "{}", cells.join("\t"))?;
    Ok(())
}
