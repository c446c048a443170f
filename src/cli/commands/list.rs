//! The `list` command, which prints the words that pass all of some filters, in one search of the automaton.
//! With a filter by sound, the others are tried on the words that it finds.

use std::cmp::Reverse;
use std::ops::{Bound, Range};

use clap::Args;
use rustc_hash::FxHashSet;

use crate::cli::files::{Files, OtherText};
use crate::cli::output::{Outcome, Output, OutputStyle, notice};
use crate::cli::read_options::DictionaryOptions;
use crate::dictionary::{Dictionary, Filter, Likeness};
use crate::error::Result;
use crate::query::{Direction, Intersection, Length, Search, prefix_range};
use crate::spelling::{Pronouncer, SoundMatch};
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
    /// Only the anagrams of W, whatever their accents and case; ? is a blank, and spaces are ignored
    #[arg(long, value_name = "W")]
    anagram: Option<String>,
    /// Only the words that can be laid with some of these tiles; ? is a blank
    #[arg(long, value_name = "TILES")]
    rack: Option<String>,
    /// Only the words that have each of these letters, as often as it is given
    #[arg(long, value_name = "L", allow_hyphen_values = true)]
    letters: Option<String>,
    /// Only the words that have none of these letters
    #[arg(long, value_name = "L", allow_hyphen_values = true)]
    without: Option<String>,
    /// Only the words of N letters, or of N to M; N- and -M leave one end open
    #[arg(long, value_name = "N[-M]", allow_hyphen_values = true)]
    length: Option<String>,
    /// Only the words within a few edits of W; a swap of neighbours is one edit
    #[arg(long, value_name = "W")]
    near: Option<String>,
    /// How many edits, up to 4
    #[arg(long, value_name = "N", default_value_t = 1, requires = "near")]
    distance: usize,
    /// Only the words that sound like W, commonest first; W is a word, a spelling by ear or /ipa/
    #[arg(long, value_name = "W")]
    sounds_like: Option<String>,
    /// Only the words that rhyme with W, commonest first
    #[arg(long, value_name = "W")]
    rhymes: Option<String>,
    /// Start at W, or at the first word after it
    #[arg(long, value_name = "W")]
    from: Option<String>,
    /// End at W, or at the last word before it
    #[arg(long, value_name = "W")]
    to: Option<String>,
    /// The word with the greatest weight first
    #[arg(long)]
    commonest: bool,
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
    /// The filters that are neither a range of words nor by sound.
    fn filter(&self) -> Result<Filter> {
        let mut filter = Filter::new();
        if let Some(word) = &self.near {
            filter = filter.near(word, self.distance);
        }
        if let Some(length) = &self.length {
            let Length { min, max } = Length::parse(length)?;
            filter = filter.length(min..=max);
        }
        if let Some(letters) = &self.without {
            filter = filter.without_letters(letters);
        }
        if let Some(tiles) = &self.anagram {
            filter = filter.anagram(tiles);
        }
        if let Some(tiles) = &self.rack {
            filter = filter.rack(tiles);
        }
        if let Some(ending) = &self.ending {
            filter = filter.ending_with(ending);
        }
        if let Some(glob) = &self.glob {
            filter = filter.glob(glob);
        }
        if let Some(regex) = &self.regex {
            filter = filter.regex(regex);
        }
        if let Some(letters) = &self.letters {
            filter = filter.with_letters(letters);
        }
        Ok(filter)
    }

    /// The words that pass the filters by sound, commonest first, unless there is no such filter.
    fn sound_matches(&self, dictionary: &Dictionary) -> Result<Option<Vec<SoundMatch>>> {
        let search = |query, likeness| search_by_sound(dictionary, query, likeness);
        Ok(match (&self.sounds_like, &self.rhymes) {
            (None, None) => None,
            (Some(sound), None) => Some(search(sound, Likeness::Sound)?),
            (None, Some(rhyme)) => Some(search(rhyme, Likeness::Rhyme)?),
            (Some(sound), Some(rhyme)) => {
                let rhymes = search(rhyme, Likeness::Rhyme)?;
                let rhyming: FxHashSet<u64> = rhymes.iter().map(|found| found.index).collect();
                let mut both = search(sound, Likeness::Sound)?;
                both.retain(|found| rhyming.contains(&found.index));
                Some(both)
            }
        })
    }

    /// Prints the word that has `index`.
    fn print(&self, index: u64, word: &str, out: &mut Output) -> Result<()> {
        if self.numbered || self.json {
            out.numbered(Some(index), word, OutputStyle::from_json_flag(self.json))
        } else {
            out.line(word)
        }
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
    let mut matchers = options.filter()?.matchers()?;
    let has_filter = !matchers.is_empty() || options.limits_range();
    let mut files = Files::for_dictionary(&options.dictionary, OtherText::None)?;
    let dictionary = files.load_main(&options.dictionary)?;
    let indexes = options.indexes(&dictionary);

    if let Some(mut words) = options.sound_matches(&dictionary)? {
        words.retain(|found| indexes.contains(&found.index) && matchers.is_match(&found.word));
        if options.reverse {
            words.reverse();
        }
        return Output::with(|out| {
            for found in &words {
                options.print(found.index, &found.word, out)?;
            }
            Ok(Outcome::of(!words.is_empty()))
        });
    }

    let automaton = dictionary.automaton();
    let direction = if options.reverse {
        Direction::Backward
    } else {
        Direction::Forward
    };
    let mut search = Search::within(automaton, matchers, indexes, direction);

    let has_weights = dictionary.weights().is_some();
    if options.commonest && !has_weights {
        notice("the dictionary has no weights, so --commonest has no effect");
    }

    Output::with(|out| {
        let mut has_match = false;
        if options.commonest && has_weights {
            for index in by_weight(&dictionary, search, direction) {
                options.print(index, &dictionary.word(index).unwrap_or_default(), out)?;
                has_match = true;
            }
        } else {
            while let Some((index, word)) = search.next(automaton) {
                options.print(index, word, out)?;
                has_match = true;
            }
        }
        // Listing all of an empty dictionary has not failed to find anything.
        Ok(Outcome::of(has_match || !has_filter))
    })
}

/// The indexes of all that `search` finds, commonest first or backward. Words of one weight stay as they were found.
fn by_weight(
    dictionary: &Dictionary,
    mut search: Search<Intersection>,
    direction: Direction,
) -> Vec<u64> {
    let mut found = Vec::new();
    while let Some((index, word)) = search.next(dictionary.automaton()) {
        found.push((dictionary.weight_at(index, word), index));
    }
    match direction {
        Direction::Forward => found.sort_by_key(|&(weight, _)| Reverse(weight)),
        Direction::Backward => found.sort_by_key(|&(weight, _)| weight),
    }
    found.into_iter().map(|(_, index)| index).collect()
}

/// The words that have `likeness` to `query`, with a notice if its sound is a guess or is unknown.
fn search_by_sound(
    dictionary: &Dictionary,
    query: &str,
    likeness: Likeness,
) -> Result<Vec<SoundMatch>> {
    let found = Pronouncer::new(dictionary).search(query, likeness)?;
    if let Some(text) = found.hearing.notice(query) {
        notice(text);
    }
    Ok(found.words)
}
