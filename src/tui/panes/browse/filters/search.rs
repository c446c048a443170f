//! Runs the filters' search on a worker, and streams the rows that it has found so far to the screen.

use std::cmp::Reverse;
use std::mem;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::active::FilterSetting;
use super::query::WordQuery;
use super::table::Filter;
use crate::automaton::{CountedDag, Numbered};
use crate::construct::SetOperation;
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::progress::Progress;
use crate::query::{Direction, Search, SearchStep, prefix_range};
use crate::text::nfc;
use crate::tui::fuzzy::{Fuzzy, Rank};
use crate::tui::panes::browse::rows::WordRows;
use crate::tui::workspace::session::DictionaryView;

/// A search stops at this many words, to bound its memory. The list then says that it stopped.
pub(in crate::tui::panes::browse) const MAX_MATCHES: u64 = 10_000_000;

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
pub(in crate::tui::panes::browse) struct StreamingSearch<'a> {
    pub progress: &'a Progress,
    /// Takes the rows that have been found so far.
    pub report: &'a dyn Fn(WordRows),
}

impl StreamingSearch<'_> {
    /// The words of `listed` that pass all of `settings`, and that `excluded` does not have.
    pub fn find(
        &self,
        listed: Arc<DictionaryView>,
        excluded: Option<Dictionary>,
        settings: &[FilterSetting],
    ) -> Result<WordRows> {
        let dictionary = listed.dictionary.clone();
        let mut query = WordQuery::new(listed);
        query.excluded = excluded;
        for setting in settings {
            (Filter::of(setting.kind).narrow)(&mut query, &nfc(&setting.text))?;
        }

        let mut rows = self.answer(&dictionary, &mut query)?;
        rows.notice = query.notice;
        Ok(rows)
    }

    fn answer(&self, dictionary: &Dictionary, query: &mut WordQuery) -> Result<WordRows> {
        let automaton = dictionary.automaton();
        let mut matches = MatchCollector::new(dictionary, query);
        if let Some(candidates) = query.candidates.take() {
            for index in candidates {
                let word = dictionary.word(index).unwrap_or_default();
                if query.allows(&word) {
                    matches.add(index, &word);
                }
            }
        } else if let Some(excluded) = &query.excluded {
            let difference = SetOperation::Difference.apply(automaton, excluded.automaton())?;
            let difference = CountedDag::new(difference)?;
            self.walk(&difference, query, &mut matches, |_, word| {
                dictionary.index(word)
            })?;
        } else if query.matchers.is_empty() && !query.is_commonest_first {
            // The words with a prefix are consecutive, so this needs no search.
            let ranges = query
                .prefixes
                .iter()
                .map(|prefix| prefix_range(automaton, prefix));
            return Ok(WordRows::ranges(dictionary, ranges));
        } else {
            self.walk(automaton, query, &mut matches, |index, _| Some(index))?;
        }
        Ok(matches.rows())
    }

    /// Searches `automaton` under each prefix. `index_in_dictionary` is given each match with its index in `automaton`.
    fn walk(
        &self,
        automaton: &impl Numbered,
        query: &mut WordQuery,
        matches: &mut MatchCollector,
        index_in_dictionary: impl Fn(u64, &str) -> Option<u64>,
    ) -> Result<()> {
        let mut step_count = 0_u64;
        let mut next_report = Instant::now() + FIRST_REPORT_DELAY;
        for prefix in &query.prefixes {
            let wanted = prefix_range(automaton, prefix);
            let matchers = mem::take(&mut query.matchers);
            let mut search = Search::within(automaton, matchers, wanted, Direction::Forward);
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
                        next_report = self.report_so_far(matches);
                    }
                }
            }
            query.matchers = search.matcher;
        }
        Ok(())
    }

    /// Sends the rows to the screen, and returns when to do so next.
    fn report_so_far(&self, matches: &mut MatchCollector) -> Instant {
        let rows = matches.rows();
        let extra = Duration::from_millis(rows.len() / ROWS_PER_EXTRA_MILLISECOND);
        (self.report)(rows);
        Instant::now() + MIN_REPORT_INTERVAL + extra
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
    /// All of them with their weights, of which the greatest sorts first.
    CommonestFirst(Vec<(Reverse<u64>, u64)>),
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
    fn new(dictionary: &'a Dictionary, query: &mut WordQuery) -> Self {
        let order = match query.fuzzy.take() {
            _ if query.is_commonest_first => MatchOrder::CommonestFirst(Vec::new()),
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
            MatchOrder::CommonestFirst(weighted) => {
                weighted.push((Reverse(self.dictionary.weight_at(index, word)), index))
            }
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
            MatchOrder::CommonestFirst(weighted) => {
                weighted.sort();
                weighted.iter().map(|&(_, index)| index).collect()
            }
            MatchOrder::BestFirst { ranked, .. } => {
                ranked.sort_unstable();
                ranked.truncate(MAX_RANKED);
                ranked.iter().map(|found| found.index).collect()
            }
        };
        WordRows::list(self.dictionary, indexes, self.count)
    }
}
