//! Runs a filter's search on a worker, and streams the rows that it has found so far to the screen.

use std::time::{Duration, Instant};

use super::rows::WordRows;
use crate::automaton::{CountedDag, Numbered};
use crate::construct::SetOperation;
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::progress::Progress;
use crate::query::{MatchAll, Matcher, Search, SearchStep};
use crate::tui::fuzzy::{Fuzzy, Rank};

/// A search stops at this many words, to bound its memory. The list then says that it stopped.
pub(super) const MAX_MATCHES: u64 = 10_000_000;

/// A fuzzy search keeps only this many of its best words. The list then says so.
const MAX_RANKED: usize = 5000;

/// The clock and the request to cancel are looked at once in this many steps, as they cost more than a step.
const STEPS_BETWEEN_CHECKS: u64 = 1024;

/// The first rows are reported this soon, so that they make the next frame.
const FIRST_REPORT_DELAY: Duration = Duration::from_millis(4);

/// Later rows are reported no more often than this.
const MIN_REPORT_INTERVAL: Duration = Duration::from_millis(40);

/// Each report copies the rows, so the interval grows by a millisecond for each so many of them.
const ROWS_PER_EXTRA_MILLISECOND: u64 = 20_000;

/// The worker's link to the screen, through which a search reports and is cancelled.
pub(super) struct StreamingSearch<'a> {
    pub progress: &'a Progress,
    /// Takes the rows that have been found so far.
    pub report: &'a dyn Fn(WordRows),
}

impl StreamingSearch<'_> {
    /// The words that `matcher` accepts, in the dictionary's order.
    pub fn matching(&self, dictionary: &Dictionary, matcher: impl Matcher) -> Result<WordRows> {
        let matches = MatchCollector::new(dictionary, None);
        self.run(dictionary.automaton(), matcher, matches, |index, _| {
            Some(index)
        })
    }

    /// The words that `matcher` accepts, with those that `fuzzy` ranks best first.
    pub fn best_matching(
        &self,
        dictionary: &Dictionary,
        matcher: impl Matcher,
        fuzzy: Fuzzy,
    ) -> Result<WordRows> {
        let matches = MatchCollector::new(dictionary, Some(fuzzy));
        self.run(dictionary.automaton(), matcher, matches, |index, _| {
            Some(index)
        })
    }

    /// The words of `dictionary` that `other` does not have.
    pub fn difference(&self, dictionary: &Dictionary, other: &Dictionary) -> Result<WordRows> {
        let difference =
            SetOperation::Difference.apply(dictionary.automaton(), other.automaton())?;
        let difference = CountedDag::new(difference)?;
        let matches = MatchCollector::new(dictionary, None);
        self.run(&difference, MatchAll, matches, |_, word| {
            dictionary.index(word)
        })
    }

    /// Searches `automaton`. `index_in_dictionary` is given each match with its index in `automaton`.
    fn run(
        &self,
        automaton: &impl Numbered,
        matcher: impl Matcher,
        mut matches: MatchCollector,
        index_in_dictionary: impl Fn(u64, &str) -> Option<u64>,
    ) -> Result<WordRows> {
        let mut search = Search::new(automaton, matcher);
        let mut step_count = 0_u64;
        let mut next_report = Instant::now() + FIRST_REPORT_DELAY;

        while matches.count < MAX_MATCHES
            && let Some(step) = search.step(automaton)
        {
            if let SearchStep::Match(found) = step
                && let Some(index) = index_in_dictionary(found, search.word())
            {
                matches.add(index, search.word());
            }

            step_count += 1;
            if step_count.is_multiple_of(STEPS_BETWEEN_CHECKS) {
                self.progress.check()?;
                if Instant::now() > next_report {
                    let rows = matches.rows();
                    let extra = Duration::from_millis(rows.len() / ROWS_PER_EXTRA_MILLISECOND);
                    (self.report)(rows);
                    next_report = Instant::now() + MIN_REPORT_INTERVAL + extra;
                }
            }
        }
        Ok(matches.rows())
    }
}

/// Gathers the matches of one search.
struct MatchCollector<'a> {
    dictionary: &'a Dictionary,
    order: MatchOrder,
    /// How many words have matched, whether or not they were kept.
    count: u64,
}

/// The matches that are kept, by their indexes in the dictionary.
enum MatchOrder {
    /// All of them, as they were found.
    AsFound(Vec<u64>),
    /// The best of them, as ranked by `fuzzy`.
    BestFirst {
        fuzzy: Box<Fuzzy>,
        ranked: Vec<RankedMatch>,
    },
}

/// A match of a fuzzy search. The better of two sorts first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct RankedMatch {
    rank: Rank,
    index: u64,
}

impl<'a> MatchCollector<'a> {
    fn new(dictionary: &'a Dictionary, ranking: Option<Fuzzy>) -> Self {
        let order = match ranking {
            None => MatchOrder::AsFound(Vec::new()),
            Some(fuzzy) => MatchOrder::BestFirst {
                fuzzy: Box::new(fuzzy),
                ranked: Vec::new(),
            },
        };
        Self {
            dictionary,
            order,
            count: 0,
        }
    }

    fn add(&mut self, index: u64, word: &str) {
        self.count += 1;
        match &mut self.order {
            MatchOrder::AsFound(indexes) => indexes.push(index),
            MatchOrder::BestFirst { fuzzy, ranked } => {
                let rank = fuzzy.rank(word).unwrap_or(Rank::WORST);
                ranked.push(RankedMatch { rank, index });
            }
        }
    }

    /// A copy of the matches so far. Of ranked ones, all but the best are dropped for good.
    fn rows(&mut self) -> WordRows {
        let indexes = match &mut self.order {
            MatchOrder::AsFound(indexes) => indexes.clone(),
            MatchOrder::BestFirst { ranked, .. } => {
                ranked.sort_unstable();
                ranked.truncate(MAX_RANKED);
                ranked.iter().map(|found| found.index).collect()
            }
        };
        WordRows::list(self.dictionary, indexes, self.count)
    }
}
