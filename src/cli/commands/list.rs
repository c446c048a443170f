//! The `list` command, which prints the words that pass all of some filters, in one search of the automaton.

use std::ops::{Bound, Range};

use clap::Args;

use crate::cli::files::{Files, OtherText};
use crate::cli::output::{Outcome, Output, OutputStyle};
use crate::cli::read_options::DictionaryOptions;
use crate::dictionary::Dictionary;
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

impl Options {
    /// A matcher for each filter that is not a range of words.
    fn matchers(&self) -> Result<Vec<Box<dyn Matcher + Send>>> {
        let mut matchers: Vec<Box<dyn Matcher + Send>> = Vec::new();
        if let Some(word) = &self.near {
            matchers.push(Box::new(Levenshtein::new(&nfc(word), self.distance)?));
        }
        if let Some(letters) = &self.anagram {
            matchers.push(Box::new(Anagram::new(letters)));
        }
        if let Some(ending) = &self.ending {
            matchers.push(Box::new(Pattern::ending(ending)?));
        }
        if let Some(glob) = &self.glob {
            matchers.push(Box::new(Pattern::glob(glob)?));
        }
        if let Some(regex) = &self.regex {
            matchers.push(Box::new(Pattern::regex(regex)?));
        }
        Ok(matchers)
    }

    fn limits_range(&self) -> bool {
        self.prefix.is_some() || self.from.is_some() || self.to.is_some()
    }

    /// The indexes of the words that `--prefix`, `--from` and `--to` allow.
    fn indexes(&self, dictionary: &Dictionary) -> Range<u64> {
        let start = self
            .from
            .as_deref()
            .map_or(Bound::Unbounded, Bound::Included);
        let end = self.to.as_deref().map_or(Bound::Unbounded, Bound::Included);
        let between = dictionary.indexes_within((start, end));

        let prefix = nfc(self.prefix.as_deref().unwrap_or_default());
        let with_prefix = prefix_range(dictionary.automaton(), &prefix);
        between.start.max(with_prefix.start)..between.end.min(with_prefix.end)
    }
}

pub(in crate::cli) fn run(options: Options) -> Result<Outcome> {
    let matchers = options.matchers()?;
    let has_filter = !matchers.is_empty() || options.limits_range();
    let mut files = Files::for_dictionary(&options.dictionary, OtherText::None)?;
    let dictionary = files.load_main(&options.dictionary)?;

    let automaton = dictionary.automaton();
    let direction = if options.reverse {
        Direction::Backward
    } else {
        Direction::Forward
    };
    let mut search = Search::within(automaton, matchers, options.indexes(&dictionary), direction);

    let style = OutputStyle::from_json_flag(options.json);
    Output::with(|out| {
        let mut has_match = false;
        while let Some((index, word)) = search.next(automaton) {
            if options.numbered || options.json {
                out.numbered(Some(index), word, style)?;
            } else {
                out.line(word)?;
            }
            has_match = true;
        }
        // Listing all of an empty dictionary has not failed to find anything.
        Ok(Outcome::of(has_match || !has_filter))
    })
}
