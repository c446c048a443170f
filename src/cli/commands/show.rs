//! The `show` command, which prints the entry of each word.

use clap::Args;

use crate::cli::output::{Outcome, Output};
use crate::cli::queries::{Queries, WordArguments};
use crate::cli::read_options::DictionaryOptions;
use crate::dictionary::{Entry, RelatedWord};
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
    let (queries, mut files) = Queries::start(&options.words.words, &options.dictionary)?;
    let dictionary = files.load_main(&options.dictionary)?;
    queries.answer(|word, out| {
        let entry = dictionary.entry(word);
        // A lemma has an entry even if it is not a word itself.
        let is_found = entry.number.is_some() || !entry.sections().is_empty();
        if options.json {
            out.json(&entry)?;
        } else if is_found {
            print_entry(&entry, out)?;
        } else {
            out.line(&format!("{}: not found", entry.word))?;
        }
        Ok(is_found)
    })
}

fn print_entry(entry: &Entry, out: &mut Output) -> Result<()> {
    out.line(&entry.word)?;
    if let Some(number) = entry.number {
        out.line(&format!("  number: {}", grouped(number)))?;
    }
    if let Some(weight) = entry.weight {
        out.line(&format!("  weight: {}", grouped(weight)))?;
    }
    for section in entry.sections() {
        let words: Vec<String> = section.words.iter().map(with_note).collect();
        out.line(&format!("  {}: {}", section.heading, words.join(", ")))?;
    }
    if entry.is_truncated {
        out.line("  (there are too many analyses or forms to list them all)")?;
    }
    Ok(())
}

fn with_note(RelatedWord { word, note }: &RelatedWord) -> String {
    if note.is_empty() {
        word.clone()
    } else {
        format!("{word} ({note})")
    }
}
