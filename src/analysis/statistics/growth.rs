//! How the automaton grows as the words go in by tenths (Lucchesi and Kowaltowski 1992, Figures 8 and 9).

use super::convention::{Convention, DerivedAutomaton};
use crate::analysis::table::{Cell, Table};
use crate::construct::{NullObserver, Sorted};
use crate::dictionary::{Dictionary, DictionaryData};
use crate::error::{Error, Result};
use crate::progress::Progress;
use crate::query::{Direction, Everything, Search};

const MAX_WORDS: u64 = 100_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum InsertionOrder {
    Alphabetical,
    Random,
}

/// What is measured on the way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum GrowthMetric {
    #[default]
    States,
    Transitions,
    Bytes,
}

impl GrowthMetric {
    pub fn name(self) -> &'static str {
        match self {
            Self::States => "states",
            Self::Transitions => "transitions",
            Self::Bytes => "bytes",
        }
    }

    pub fn next(self) -> Self {
        match self {
            Self::States => Self::Transitions,
            Self::Transitions => Self::Bytes,
            Self::Bytes => Self::States,
        }
    }
}

/// The minimal automaton of some tenths of the words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Point {
    pub order: InsertionOrder,
    pub tenths: u8,
    pub words: u64,
    /// By [`GrowthMetric`].
    pub figures: [u64; 3],
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Growth(pub Vec<Point>);

/// The tenth in which each word goes in, from 1.
pub(super) fn tenths(words: u64, order: InsertionOrder, seed: u64) -> Vec<u8> {
    let mut tenths: Vec<u8> = (1..=words)
        .map(|number| (10 * number).div_ceil(words) as u8)
        .collect();
    if order == InsertionOrder::Random {
        fastrand::Rng::with_seed(seed).shuffle(&mut tenths);
    }
    tenths
}

impl Growth {
    /// Builds twenty automata, and shows `report` the points so far after each.
    pub fn measure(
        dictionary: &Dictionary,
        convention: Convention,
        seed: u64,
        progress: &Progress,
        mut report: impl FnMut(&Self),
    ) -> Result<Self> {
        if dictionary.len() > MAX_WORDS {
            return Err(Error::limit(
                "growth is measured for at most 100,000,000 words",
            ));
        }
        let orders = [InsertionOrder::Alphabetical, InsertionOrder::Random]
            .map(|order| (order, tenths(dictionary.len(), order, seed)));
        let mut growth = Self::default();
        progress.begin("growing", 11 * dictionary.len());
        for (tenths, (order, entry_times)) in
            (1..=10).flat_map(|tenths| orders.iter().map(move |order| (tenths, order)))
        {
            let end = entry_times
                .iter()
                .rposition(|&time| time <= tenths)
                .map_or(0, |last| last as u64 + 1);
            let mut search = Search::within(
                dictionary.automaton(),
                Everything,
                0..end,
                Direction::Forward,
            );
            let (mut sorted, mut words) = (Sorted::new(NullObserver), 0);
            while let Some((index, word)) = search.next(dictionary.automaton()) {
                if entry_times[index as usize] <= tenths {
                    sorted.add(word);
                    words += 1;
                    progress.advance(1)?;
                }
            }
            let dag = sorted.finish();
            let derived = DerivedAutomaton::new(&dag, convention).dag;
            let bytes = DictionaryData::new(dag)
                .store(dictionary.layout())?
                .as_bytes()
                .len();
            let figures = [
                derived.state_count(),
                derived.all_transitions().len(),
                bytes,
            ]
            .map(|figure| figure as u64);
            growth.0.push(Point {
                order: *order,
                tenths,
                words,
                figures,
            });
            report(&growth);
        }
        Ok(growth)
    }

    /// The percent of the words, and `figure` at that point.
    pub fn series(&self, order: InsertionOrder, figure: GrowthMetric) -> Vec<(f64, f64)> {
        let points = self.0.iter().filter(|point| point.order == order);
        [(0.0, 0.0)]
            .into_iter()
            .chain(points.map(|point| {
                (
                    10.0 * f64::from(point.tenths),
                    point.figures[figure as usize] as f64,
                )
            }))
            .collect()
    }

    pub fn table(&self) -> Table {
        let rows = self.0.as_chunks().0.iter().map(|[sorted, random]| {
            [10 * u64::from(sorted.tenths), sorted.words]
                .into_iter()
                .chain(sorted.figures)
                .chain(random.figures)
                .map(Cell::count)
                .collect::<Vec<_>>()
        });
        let columns = [
            "%",
            "words",
            "states",
            "transitions",
            "bytes",
            "random states",
            "random transitions",
            "random bytes",
        ];
        let random = self
            .0
            .iter()
            .filter(|point| point.order == InsertionOrder::Random);
        let note = match random
            .max_by_key(|point| point.figures[GrowthMetric::Transitions as usize])
            .filter(|_| self.0.len() == 20)
        {
            Some(peak) if peak.tenths < 10 => format!(
                "In random order the automaton is largest at {}0% of the words, then shrinks as paradigms fill up.",
                peak.tenths
            ),
            Some(_) => "In random order the automaton grows to the end: there is no hump.".into(),
            None => String::new(),
        };
        Table {
            note,
            main: 2,
            ..Table::new(
                "Growth in alphabetical and in random order (Figures 8 and 9)",
                &columns,
                rows,
            )
        }
    }
}
