//! The table of filters. The menu, the field's title and placeholder, and the search are all made from it.
//!
//! To add a filter, give it a [`FilterKind`], a row in [`FILTERS`], and a function that finds its words.

use std::sync::Arc;

use super::rows::WordRows;
use super::search::StreamingSearch;
use crate::dictionary::{Dictionary, Likeness};
use crate::error::{Error, Result};
use crate::query::{Levenshtein, Pattern, Subsequence, Tiles, find_folded_prefix, prefix_range};
use crate::tui::fuzzy::Fuzzy;
use crate::tui::panes::messages::FilterKind;
use crate::tui::workspace::session::DictionaryView;

/// One way to narrow down the list of words.
pub(super) struct Filter {
    pub kind: FilterKind,
    /// The filter's label in the menu, and the title of its field.
    pub name: &'static str,
    /// What is shown beside the name in the menu, and in the field while that is empty.
    pub hint: &'static str,
    pub style: FilterStyle,
    /// Finds the words. This is slow, so it is for workers only.
    pub find: fn(&FilterInput, &StreamingSearch) -> Result<WordRows>,
}

/// How a filter is reached, and how its words are shown.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FilterStyle {
    /// It is chosen from the menu, and filters by the text that is typed.
    Typed,
    /// It is typed too, and the letters of each word that match the text are marked.
    TypedAndMarked,
    /// It compares the two open dictionaries and needs no text. Stats offers it, and the menu does not.
    Comparison,
}

/// What a filter works on.
pub(super) struct FilterInput {
    /// The text in the field, in NFC.
    pub text: String,
    pub main: Arc<DictionaryView>,
    /// The second dictionary, if one is open.
    pub other: Option<Dictionary>,
}

/// Every filter, in the order of the menu.
#[rustfmt::skip]
pub(super) static FILTERS: &[Filter] = {
    use FilterKind::*;
    use FilterStyle::*;
    &[
        filter(Prefix,     "Prefix",            Typed,          by_prefix,     "auto, with accents and case forgiven"),
        filter(Ending,     "Ending",            Typed,          by_ending,     "ness"),
        filter(Glob,       "Glob",              Typed,          by_glob,       "c?t*, or [aeiou]*[!s]"),
        filter(Regex,      "Regex",             Typed,          by_regex,      "(re|un).*able, for the whole word"),
        filter(Near(1),    "Within 1",          Typed,          within::<1>,   "one edit away; a swap is one edit"),
        filter(Near(2),    "Within 2",          Typed,          within::<2>,   "two edits away"),
        filter(Near(3),    "Within 3",          Typed,          within::<3>,   "three edits away"),
        filter(Near(4),    "Within 4",          Typed,          within::<4>,   "four edits away"),
        filter(Anagram,    "Anagram",           Typed,          anagrams,      "listen finds silent"),
        filter(Fuzzy,      "Fuzzy",             TypedAndMarked, fuzzy_matches, "autmtn finds automaton, best first"),
        filter(SoundsLike, "Sounds like",       Typed,          homophones,    "night finds knight"),
        filter(Rhymes,     "Rhymes",            Typed,          rhymes,        "night finds bite, commonest first"),
        filter(OnlyOurs,   "Only in this one",  Comparison,     only_ours,     "Esc shows all words again"),
        filter(OnlyTheirs, "Only in the other", Comparison,     only_theirs,   "Esc shows all words again"),
    ]
};

const fn filter(
    kind: FilterKind,
    name: &'static str,
    style: FilterStyle,
    find: fn(&FilterInput, &StreamingSearch) -> Result<WordRows>,
    hint: &'static str,
) -> Filter {
    Filter {
        kind,
        name,
        hint,
        style,
        find,
    }
}

impl Filter {
    /// The row of the table for `kind`.
    pub fn of(kind: FilterKind) -> &'static Self {
        let row = FILTERS.iter().find(|filter| filter.kind == kind);
        row.expect("each kind of filter has a row in the table")
    }

    pub fn is_comparison(&self) -> bool {
        self.style == FilterStyle::Comparison
    }
}

impl FilterInput {
    fn require_other(&self) -> Result<&Dictionary> {
        self.other
            .as_ref()
            .ok_or_else(|| Error::usage("no second dictionary is open"))
    }
}

/// The words with a prefix are consecutive, so this needs no search.
fn by_prefix(input: &FilterInput, _: &StreamingSearch) -> Result<WordRows> {
    let automaton = input.main.dictionary.automaton();
    let indexes = match find_folded_prefix(automaton, &input.text) {
        Some(prefix) => prefix_range(automaton, &prefix),
        None => 0..0,
    };
    Ok(WordRows::range(&input.main.dictionary, indexes))
}

fn by_ending(input: &FilterInput, search: &StreamingSearch) -> Result<WordRows> {
    search.matching(&input.main.dictionary, Pattern::ending(&input.text)?)
}

fn by_glob(input: &FilterInput, search: &StreamingSearch) -> Result<WordRows> {
    search.matching(&input.main.dictionary, Pattern::glob(&input.text)?)
}

fn by_regex(input: &FilterInput, search: &StreamingSearch) -> Result<WordRows> {
    search.matching(&input.main.dictionary, Pattern::regex(&input.text)?)
}

fn within<const EDITS: usize>(input: &FilterInput, search: &StreamingSearch) -> Result<WordRows> {
    search.matching(
        &input.main.dictionary,
        Levenshtein::new(&input.text, EDITS)?,
    )
}

fn anagrams(input: &FilterInput, search: &StreamingSearch) -> Result<WordRows> {
    search.matching(&input.main.dictionary, Tiles::anagram(&input.text))
}

fn fuzzy_matches(input: &FilterInput, search: &StreamingSearch) -> Result<WordRows> {
    let matcher = Subsequence::new(&input.text);
    search.best_matching(&input.main.dictionary, matcher, Fuzzy::new(&input.text))
}

fn homophones(input: &FilterInput, _: &StreamingSearch) -> Result<WordRows> {
    by_sound(input, Likeness::Sound)
}

fn rhymes(input: &FilterInput, _: &StreamingSearch) -> Result<WordRows> {
    by_sound(input, Likeness::Rhyme)
}

/// Sounds have an index of their own, so this needs no search of the words.
fn by_sound(input: &FilterInput, likeness: Likeness) -> Result<WordRows> {
    let found = input.main.pronouncer().search(&input.text, likeness)?;
    let indexes: Vec<u64> = found.words.iter().map(|word| word.index).collect();
    let count = indexes.len() as u64;
    let mut rows = WordRows::list(&input.main.dictionary, indexes, count);
    rows.notice = found.hearing.notice(&input.text);
    Ok(rows)
}

fn only_ours(input: &FilterInput, search: &StreamingSearch) -> Result<WordRows> {
    search.difference(&input.main.dictionary, input.require_other()?)
}

fn only_theirs(input: &FilterInput, search: &StreamingSearch) -> Result<WordRows> {
    search.difference(input.require_other()?, &input.main.dictionary)
}
