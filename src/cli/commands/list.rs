//! `list`.

use std::ops::Bound;

use clap::Args;

use crate::cli::loading::DictionaryOptions;
use crate::cli::output::{Outcome, Output};
use crate::error::Result;
use crate::query::{Anagram, Direction, Levenshtein, Matcher, Pattern, Search, prefix_range};
use crate::text::nfc;

#[derive(Args)]
pub(in crate::cli) struct Options {
    /// Only the words that start with P
    #[arg(long, value_name = "P", allow_hyphen_values = true)]
    prefix: Option<String>,
    /// Only the words that end with E
    #[arg(long, value_name = "E", allow_hyphen_values = true)]
    ending: Option<String>,
    /// Only the words that G matches as a whole, with *, ? and [a-z]
    #[arg(long, value_name = "G")]
    glob: Option<String>,
    /// Only the words that the regular expression R matches as a whole
    #[arg(long, value_name = "R")]
    regex: Option<String>,
    /// Only the anagrams of W, whatever their accents and case
    #[arg(long, value_name = "W")]
    anagram: Option<String>,
    /// Only the words within a few edits of W; a swap of neighbours is one edit
    #[arg(long, value_name = "W")]
    near: Option<String>,
    /// How many edits, up to 4
    #[arg(long, value_name = "N", default_value_t = 1, requires = "near")]
    distance: usize,
    /// Start at W, or at the first word after it
    #[arg(long, value_name = "W")]
    from: Option<String>,
    /// End at W, or at the last word before it
    #[arg(long, value_name = "W")]
    to: Option<String>,
    /// Last word first
    #[arg(long)]
    reverse: bool,
    /// Put each word's number before it
    #[arg(long)]
    numbered: bool,
    /// Print a JSON object for each word
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    dictionary: DictionaryOptions,
}

fn bound(probe: &Option<String>) -> Bound<&str> {
    probe.as_deref().map_or(Bound::Unbounded, Bound::Included)
}

pub(in crate::cli) fn run(options: Options) -> Result<Outcome> {
    let mut matchers: Vec<Box<dyn Matcher + Send>> = Vec::new();
    if let Some(word) = &options.near {
        matchers.push(Box::new(Levenshtein::new(&nfc(word), options.distance)?));
    }
    if let Some(letters) = &options.anagram {
        matchers.push(Box::new(Anagram::new(letters)));
    }
    let patterns = [
        options.ending.as_deref().map(Pattern::ending),
        options.glob.as_deref().map(Pattern::glob),
        options.regex.as_deref().map(Pattern::regex),
    ];
    for pattern in patterns.into_iter().flatten() {
        matchers.push(Box::new(pattern?));
    }

    let dictionary = options.dictionary.load()?;
    let automaton = dictionary.automaton();
    let between = dictionary.indexes_within((bound(&options.from), bound(&options.to)));
    let under = prefix_range(
        automaton,
        &nfc(options.prefix.as_deref().unwrap_or_default()),
    );
    let direction = if options.reverse {
        Direction::Backward
    } else {
        Direction::Forward
    };
    // Listing all of an empty dictionary has not failed to find anything.
    let mut is_found = matchers.is_empty()
        && [&options.prefix, &options.from, &options.to]
            .iter()
            .all(|filter| filter.is_none());
    let mut search = Search::within(
        automaton,
        matchers,
        between.start.max(under.start)..between.end.min(under.end),
        direction,
    );
    Output::with(|out| {
        while let Some((index, word)) = search.next(automaton) {
            if options.numbered || options.json {
                out.numbered(Some(index), word, options.json)
            } else {
                out.line(word)
            }?;
            is_found = true;
        }
        Ok(Outcome::of(is_found))
    })
}
