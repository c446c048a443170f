//! Runs a filter on a worker, and streams what it finds.

use std::ops::Range;
use std::sync::Arc;
use std::time::{Duration, Instant};

use crate::automaton::{CountedDag, Numbered};
use crate::construct::SetOperation;
use crate::dictionary::Dictionary;
use crate::error::{Error, Result};
use crate::progress::Progress;
use crate::query::{
    Anagram, Levenshtein, Matcher, Pattern, Search, Subsequence, forgiving_prefix, prefix_range,
};
use crate::text::nfc;
use crate::tui::fuzzy::{Fuzzy, Rank};
use crate::tui::request::FilterKind;

/// A search stops at this many words.
pub(super) const MAX_FOUND: u64 = 10_000_000;
/// A fuzzy search keeps only its best words.
const MAX_RANKED: usize = 5000;

impl FilterKind {
    /// The kinds that are typed, each with an example.
    pub(super) const TYPED: [(Self, &str); 10] = [
        (Self::Prefix, "auto, with accents and case forgiven"),
        (Self::Ending, "ness"),
        (Self::Glob, "c?t*, or [aeiou]*[!s]"),
        (Self::Regex, "(re|un).*able, for the whole word"),
        (Self::Near(1), "one edit away; a swap is one edit"),
        (Self::Near(2), "two edits away"),
        (Self::Near(3), "three edits away"),
        (Self::Near(4), "four edits away"),
        (Self::Anagram, "listen finds silent"),
        (Self::Fuzzy, "autmtn finds automaton, best first"),
    ];

    pub(super) fn name(self) -> String {
        match self {
            Self::Near(distance) => format!("Within {distance}"),
            Self::OnlyOurs => "Only in this one".into(),
            Self::OnlyTheirs => "Only in the other".into(),
            _ => format!("{self:?}"),
        }
    }
}

#[derive(Clone)]
enum Indexes {
    Range(Range<u64>),
    List(Arc<Vec<u64>>),
}

/// Some words of a dictionary, by their true indexes.
#[derive(Clone)]
pub(super) struct Rows {
    pub dictionary: Dictionary,
    indexes: Indexes,
    /// How many words matched, which is more than the rows if only the best were kept.
    pub matches: u64,
}

impl Rows {
    pub fn range(dictionary: &Dictionary, range: Range<u64>) -> Self {
        Self {
            dictionary: dictionary.clone(),
            matches: range.end - range.start,
            indexes: Indexes::Range(range),
        }
    }

    pub fn len(&self) -> u64 {
        match &self.indexes {
            Indexes::Range(range) => range.end - range.start,
            Indexes::List(list) => list.len() as u64,
        }
    }

    pub fn get(&self, row: u64) -> Option<(u64, String)> {
        let index = match &self.indexes {
            Indexes::Range(range) => Some(range.start + row).filter(|index| range.contains(index)),
            Indexes::List(list) => list.get(row as usize).copied(),
        };
        Some((index?, self.dictionary.word(index?)?))
    }
}

pub(super) struct Filter {
    pub kind: FilterKind,
    pub text: String,
    pub ours: Dictionary,
    pub theirs: Option<Dictionary>,
}

impl Filter {
    pub fn run(self, progress: &Progress, report: &dyn Fn(Rows)) -> Result<Rows> {
        let (text, mut dictionary) = (nfc(&self.text), &self.ours);
        let (mut matchers, mut difference): (Vec<Box<dyn Matcher + Send>>, _) = (Vec::new(), None);
        match (self.kind, &self.theirs) {
            (FilterKind::Prefix, _) => {
                let range = forgiving_prefix(dictionary.automaton(), &text)
                    .map_or(0..0, |prefix| prefix_range(dictionary.automaton(), &prefix));
                return Ok(Rows::range(dictionary, range));
            }
            (FilterKind::Ending, _) => matchers.push(Box::new(Pattern::ending(&text)?)),
            (FilterKind::Glob, _) => matchers.push(Box::new(Pattern::glob(&text)?)),
            (FilterKind::Regex, _) => matchers.push(Box::new(Pattern::regex(&text)?)),
            (FilterKind::Near(distance), _) => {
                matchers.push(Box::new(Levenshtein::new(&text, distance)?))
            }
            (FilterKind::Anagram, _) => matchers.push(Box::new(Anagram::new(&text))),
            (FilterKind::Fuzzy, _) => matchers.push(Box::new(Subsequence::new(&text))),
            (_, None) => return Err(Error::invalid("no second dictionary is open")),
            (kind, Some(theirs)) => {
                let (first, second) = if kind == FilterKind::OnlyOurs {
                    (&self.ours, theirs)
                } else {
                    (theirs, &self.ours)
                };
                (dictionary, difference) = (
                    first,
                    Some(CountedDag::new(
                        SetOperation::Difference.apply(first.automaton(), second.automaton())?,
                    )?),
                );
            }
        }
        let mut found = Found {
            dictionary,
            fuzzy: (self.kind == FilterKind::Fuzzy).then(|| Fuzzy::new(&text)),
            indexes: Vec::new(),
            ranked: Vec::new(),
            matches: 0,
        };
        match &difference {
            Some(only) => found.search(
                only,
                matchers,
                |_, word| dictionary.index(word),
                progress,
                report,
            ),
            None => found.search(
                dictionary.automaton(),
                matchers,
                |index, _| Some(index),
                progress,
                report,
            ),
        }
    }
}

struct Found<'a> {
    dictionary: &'a Dictionary,
    fuzzy: Option<Fuzzy>,
    indexes: Vec<u64>,
    ranked: Vec<(Rank, u64)>,
    matches: u64,
}

impl Found<'_> {
    fn search(
        &mut self,
        words: &impl Numbered,
        matcher: impl Matcher,
        true_index: impl Fn(u64, &str) -> Option<u64>,
        progress: &Progress,
        report: &dyn Fn(Rows),
    ) -> Result<Rows> {
        let mut search = Search::new(words, matcher);
        let mut steps = 0_u64;
        let mut due = Instant::now() + Duration::from_millis(4);
        while let Some(step) = search.step(words).filter(|_| self.matches < MAX_FOUND) {
            if let Some(index) = step.and_then(|index| true_index(index, search.word())) {
                self.matches += 1;
                match &self.fuzzy {
                    Some(fuzzy) => self
                        .ranked
                        .push((fuzzy.rank(search.word()).unwrap_or(Rank::WORST), index)),
                    None => self.indexes.push(index),
                }
            }
            steps += 1;
            if steps.is_multiple_of(1024) && progress.check().map(|()| Instant::now())? > due {
                report(self.rows());
                // A longer list takes longer to copy, so it is shown less often.
                due =
                    Instant::now() + Duration::from_millis(40 + self.indexes.len() as u64 / 20_000);
            }
        }
        Ok(self.rows())
    }

    fn rows(&mut self) -> Rows {
        self.ranked.sort_unstable();
        self.ranked.truncate(MAX_RANKED);
        let indexes = self
            .indexes
            .iter()
            .copied()
            .chain(self.ranked.iter().map(|ranked| ranked.1))
            .collect();
        Rows {
            dictionary: self.dictionary.clone(),
            indexes: Indexes::List(Arc::new(indexes)),
            matches: self.matches,
        }
    }
}
