//! `show`.

use clap::Args;

use crate::cli::loading::DictionaryOptions;
use crate::cli::output::Outcome;
use crate::cli::queries::WordArguments;
use crate::error::Result;
use crate::text::grouped;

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
    let dictionary = options.dictionary.load()?;
    queries.answer(|word, out| {
        let entry = dictionary.entry(word);
        let sections = entry.sections();
        let is_found = entry.number.is_some() || !sections.is_empty();
        if options.json {
            return out.json(&entry).map(|()| is_found);
        }
        out.line(&if is_found {
            entry.word.clone()
        } else {
            format!("{}: not found", entry.word)
        })?;
        let figures = [("number", entry.number), ("weight", entry.weight)]
            .into_iter()
            .filter_map(|(name, figure)| Some((name.into(), grouped(figure?))));
        let attached =
            sections
                .into_iter()
                .map(|crate::dictionary::EntrySection { heading, words }| {
                    let words: Vec<_> = words
                        .into_iter()
                        .map(|it| {
                            if it.note.is_empty() {
                                it.word
                            } else {
                                format!("{} ({})", it.word, it.note)
                            }
                        })
                        .collect();
                    (heading, words.join(", "))
                });
        figures
            .chain(attached)
            .try_for_each(|(heading, text): (String, String)| {
                out.line(&format!("  {heading}: {text}"))
            })?;
        if entry.is_truncated {
            out.line("  (there are too many analyses or forms to list them all)")?;
        }
        Ok(is_found)
    })
}
