//! The `word` command, which prints the word that has each number.

use std::io::Write;

use clap::Args;
use serde_json::json;

use crate::cli::output::{Outcome, Output, OutputStyle, notice};
use crate::cli::queries::Queries;
use crate::cli::read_options::DictionaryOptions;
use crate::dictionary::Dictionary;
use crate::error::{Error, Result};
use crate::text::{grouped, parse_grouped};

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// Print a JSON object for each number
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    dictionary: DictionaryOptions,
    /// Without any, they come from standard input, one a line
    #[arg(value_name = "NUMBER", help_heading = None)]
    numbers: Vec<String>,
}

pub(in crate::cli) fn run(options: Options) -> Result<Outcome> {
    let (queries, mut files) = Queries::start(&options.numbers, &options.dictionary)?;
    files.importer.options.access = queries.file_access();
    let dictionary = files.load_main_unverified(&options.dictionary)?;

    let style = OutputStyle::from_json_flag(options.json);
    queries.answer(|query, out| {
        // A blank line of input asks for nothing.
        Ok(query.is_empty() || print_word(&dictionary, query, style, out)?)
    })
}

/// Prints the word that has the number `query`, and returns whether there is one.
fn print_word(
    dictionary: &Dictionary,
    query: &str,
    style: OutputStyle,
    out: &mut Output,
) -> Result<bool> {
    let Some(number) = parse_grouped(query) else {
        let hint = "give each number as an argument, or on a line, of its own";
        return Err(Error::unexpected(query, "a whole number").with_hint(hint));
    };
    let index = number.checked_sub(1);
    if let Some(word) = index.and_then(|index| dictionary.word(index)) {
        out.numbered(index, &word, style)?;
        return Ok(true);
    }

    if style == OutputStyle::Json {
        out.json(&json!({ "number": number, "word": null }))?;
    }
    // The notice must come after the answers to the earlier numbers.
    out.flush()?;
    let reason = match dictionary.len() {
        0 => "the dictionary is empty".into(),
        last => format!("the numbers run from 1 to {}", grouped(last)),
    };
    notice(format!("there is no word {query}: {reason}"));
    Ok(false)
}
