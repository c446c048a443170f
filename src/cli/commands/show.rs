//! The `show` command, which prints the entry of each word.

use clap::Args;

use crate::cli::output::{Outcome, Output};
use crate::cli::queries::{Queries, WordArguments};
use crate::cli::read_options::DictionaryOptions;
use crate::dictionary::{Entry, RelatedWord};
use crate::error::Result;
use crate::spelling::Pronouncer;
use crate::text::grouped;

/// A word may have a thousand rhymes. The text has this many, which fill about two lines, and JSON has all.
const MAX_RHYMES: usize = 20;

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
    let pronouncer = Pronouncer::new(&dictionary);
    queries.answer(|word, out| {
        let entry = pronouncer.entry(word);
        // A lemma has an entry even if it is not a word itself.
        let is_found = entry.number.is_some() || !entry.sections().is_empty();
        if options.json {
            out.json(&entry)?;
        } else if is_found {
            print_entry(entry, out)?;
        } else {
            out.line(&format!("{}: not found", entry.word))?;
        }
        Ok(is_found)
    })
}

fn print_entry(mut entry: Entry, out: &mut Output) -> Result<()> {
    out.line(&entry.word)?;
    if let Some(number) = entry.number {
        out.line(&format!("  number: {}", grouped(number)))?;
    }
    if let Some(weight) = entry.weight {
        out.line(&format!("  weight: {}", grouped(weight)))?;
    }
    if !entry.pronunciations.is_empty() {
        out.line(&format!("  pronunciation: {}", entry.pronunciations_text()))?;
    }
    let other_rhymes = entry.keep_rhymes(MAX_RHYMES);
    for section in entry.sections() {
        let words: Vec<String> = section.words.iter().map(with_note).collect();
        out.line(&format!("  {}: {}", section.heading, words.join(", ")))?;
    }
    if other_rhymes > 0 {
        let count = grouped(other_rhymes);
        out.line(&format!(
            "  (and {count} more; `list --rhymes` gives them all)"
        ))?;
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
