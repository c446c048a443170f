//! `word`.

use std::io::Write;

use clap::Args;

use crate::cli::loading::DictionaryOptions;
use crate::cli::output::{Outcome, notice};
use crate::cli::queries::Queries;
use crate::error::{Error, Result};
use crate::text::{grouped, parse_grouped, quoted};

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
    let queries = Queries::new(options.numbers, &options.dictionary)?;
    let dictionary = options.dictionary.open()?;
    queries.answer(|text, out| {
        if text.is_empty() {
            return Ok(true);
        }
        let number = parse_grouped(text)
            .ok_or_else(|| Error::invalid(format!("{} is not a whole number", quoted(text))))?;
        let index = number.checked_sub(1);
        if let Some(word) = index.and_then(|index| dictionary.word(index)) {
            return out.numbered(index, &word, options.json).map(|()| true);
        }
        if options.json {
            out.json(&serde_json::json!({ "number": number, "word": null }))?;
        }
        out.flush()?;
        notice(match dictionary.len() {
            0 => format!("there is no word {text}: the dictionary is empty"),
            last => format!(
                "there is no word {text}: the numbers run from 1 to {}",
                grouped(last)
            ),
        });
        Ok(false)
    })
}
