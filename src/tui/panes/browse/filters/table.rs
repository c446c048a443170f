//! The table of filters. The menu, the fields' labels and placeholders, and the search are all made from it.
//!
//! To add a filter, give it a [`FilterKind`], a row in [`FILTERS`], and a function that narrows a query.

use super::query::WordQuery;
use crate::dictionary::Likeness;
use crate::error::{Error, Result};
use crate::query::{
    Length, Levenshtein, Pattern, Subsequence, Tiles, WithLetters, WithoutLetters, folded_prefixes,
};
use crate::tui::fuzzy::Fuzzy;
use crate::tui::panes::messages::FilterKind;

/// One way to narrow down the list of words, or to order it.
pub(in crate::tui::panes::browse) struct Filter {
    pub kind: FilterKind,
    /// The filter's label in the menu, and beside its field.
    pub name: &'static str,
    /// What is shown beside the name in the menu, and in the field while that is empty.
    pub hint: &'static str,
    pub style: FilterStyle,
    pub(super) narrow: Narrow,
}

/// Adds a filter with this text, in NFC, to a query. It may be slow, so it is for workers only.
type Narrow = fn(&mut WordQuery, &str) -> Result<()>;

/// How a filter is reached.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::tui::panes::browse) enum FilterStyle {
    /// It is chosen from the menu, and filters by the text that is typed.
    Typed,
    /// It is chosen from the menu, which turns it on or off.
    Switch,
    /// It compares the two open dictionaries and needs no text. Stats offers it, and the menu does not.
    Comparison,
}

/// Every filter, in the order of the menu.
#[rustfmt::skip]
pub(in crate::tui::panes::browse) static FILTERS: &[Filter] = {
    use FilterKind::*;
    use FilterStyle::*;
    &[
        filter(Prefix,      "Prefix",            Typed,      by_prefix,     "auto, with accents and case forgiven"),
        filter(Ending,      "Ending",            Typed,      by_ending,     "ness"),
        filter(Glob,        "Glob",              Typed,      by_glob,       "c?t*, or [aeiou]*[!s]"),
        filter(Regex,       "Regex",             Typed,      by_regex,      "(re|un).*able, for the whole word"),
        filter(Length,      "Length",            Typed,      by_length,     "5, or 5-7"),
        filter(Letters,     "Letters",           Typed,      with_letters,  "ee finds words with two e's or more"),
        filter(Without,     "Without",           Typed,      without,       "aeiou finds rhythm"),
        filter(Anagram,     "Anagram",           Typed,      anagrams,      "listen finds silent; ? is a blank"),
        filter(Rack,        "Rack",              Typed,      from_rack,     "retain? finds tea and trainee; ? is a blank"),
        filter(Commonest,   "Commonest first",   Switch,     by_weight,     "the most used words at the top"),
        filter(Fuzzy,       "Fuzzy",             Typed,      fuzzy_matches, "autmtn finds automaton, best first"),
        filter(SoundsLike,  "Sounds like",       Typed,      homophones,    "night finds knight"),
        filter(Rhymes,      "Rhymes",            Typed,      rhymes,        "night finds bite, commonest first"),
        filter(Near(1),     "Within 1",          Typed,      within::<1>,   "one edit away; a swap is one edit"),
        filter(Near(2),     "Within 2",          Typed,      within::<2>,   "two edits away"),
        filter(Near(3),     "Within 3",          Typed,      within::<3>,   "three edits away"),
        filter(Near(4),     "Within 4",          Typed,      within::<4>,   "four edits away"),
        filter(ExactPrefix, "Exact prefix",      Typed,      exact_prefix,  "Auto, with just these accents and capitals"),
        filter(OnlyOurs,    "Only in this one",  Comparison, difference,    "Esc shows all words again"),
        filter(OnlyTheirs,  "Only in the other", Comparison, difference,    "Esc shows all words again"),
    ]
};

const fn filter(
    kind: FilterKind,
    name: &'static str,
    style: FilterStyle,
    narrow: Narrow,
    hint: &'static str,
) -> Filter {
    Filter {
        kind,
        name,
        hint,
        style,
        narrow,
    }
}

impl Filter {
    /// The row of the table for `kind`.
    pub fn of(kind: FilterKind) -> &'static Self {
        let row = FILTERS.iter().find(|filter| filter.kind == kind);
        row.expect("each kind of filter has a row in the table")
    }

    pub fn takes_text(&self) -> bool {
        self.style == FilterStyle::Typed
    }
}

fn by_prefix(query: &mut WordQuery, text: &str) -> Result<()> {
    query.require_prefix(&folded_prefixes(query.view.dictionary.automaton(), text));
    Ok(())
}

fn exact_prefix(query: &mut WordQuery, text: &str) -> Result<()> {
    query.require_prefix(&[text.into()]);
    Ok(())
}

fn by_ending(query: &mut WordQuery, text: &str) -> Result<()> {
    query.require(Pattern::ending(text)?)
}

fn by_glob(query: &mut WordQuery, text: &str) -> Result<()> {
    query.require(Pattern::glob(text)?)
}

fn by_regex(query: &mut WordQuery, text: &str) -> Result<()> {
    query.require(Pattern::regex(text)?)
}

fn by_length(query: &mut WordQuery, text: &str) -> Result<()> {
    query.require(Length::parse(text)?)
}

fn with_letters(query: &mut WordQuery, text: &str) -> Result<()> {
    query.require(WithLetters::new(text))
}

fn without(query: &mut WordQuery, text: &str) -> Result<()> {
    query.require(WithoutLetters::new(text))
}

fn anagrams(query: &mut WordQuery, text: &str) -> Result<()> {
    query.require(Tiles::anagram(text))
}

fn from_rack(query: &mut WordQuery, text: &str) -> Result<()> {
    query.require(Tiles::rack(text))
}

fn fuzzy_matches(query: &mut WordQuery, text: &str) -> Result<()> {
    query.fuzzy = Some(Fuzzy::new(text));
    query.require(Subsequence::new(text))
}

fn homophones(query: &mut WordQuery, text: &str) -> Result<()> {
    query.require_sound(text, Likeness::Sound)
}

fn rhymes(query: &mut WordQuery, text: &str) -> Result<()> {
    query.require_sound(text, Likeness::Rhyme)
}

fn within<const EDITS: usize>(query: &mut WordQuery, text: &str) -> Result<()> {
    query.require(Levenshtein::new(text, EDITS)?)
}

fn by_weight(query: &mut WordQuery, _: &str) -> Result<()> {
    query.is_commonest_first = query.view.dictionary.weights().is_some();
    if !query.is_commonest_first {
        query.notice = Some("this dictionary has no weights to order by".into());
    }
    Ok(())
}

/// The search has left out the other dictionary's words already, so this only checks that there is one.
fn difference(query: &mut WordQuery, _: &str) -> Result<()> {
    match query.excluded {
        Some(_) => Ok(()),
        None => Err(Error::usage("no second dictionary is open")),
    }
}
