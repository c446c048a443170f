//! The result of measuring one technique, and the table that compares many.

use super::encoding::StorageListing;
use super::technique::Technique;
use crate::analysis::table::{Cell, Table};
use crate::storage::SizeBreakdown;

/// The columns that every technique has a figure for, but for its time.
const MAIN_COLUMNS: [&str; 5] = ["technique", "bytes", "bits/word", "of list", "ns"];
/// The columns that say what share of the bytes is spent on each kind of field.
const BREAKDOWN_COLUMNS: [&str; 4] = ["letters", "pointers", "flags", "counts"];

/// The size and the speed of a dictionary under one technique.
#[derive(Clone, Debug)]
pub(crate) struct SizeMeasurement {
    pub technique: Technique,
    pub bytes: u128,
    /// The bits that are spent on each kind of field, if the technique stores any.
    pub breakdown: Option<SizeBreakdown>,
    /// The mean time of one lookup, if the technique can be searched.
    pub lookup_nanoseconds: Option<f64>,
    /// The stored records, for the papers' techniques on a small automaton.
    pub listing: Option<StorageListing>,
}

impl SizeMeasurement {
    /// A measurement that has only a size.
    pub(super) fn new(technique: Technique, bytes: u128) -> Self {
        Self {
            technique,
            bytes,
            breakdown: None,
            lookup_nanoseconds: None,
            listing: None,
        }
    }

    /// Adds `breakdown` unless it is all zeros, as it is for a dictionary without words.
    pub(super) fn with_breakdown(mut self, breakdown: SizeBreakdown) -> Self {
        self.breakdown = (breakdown != SizeBreakdown::default()).then_some(breakdown);
        self
    }

    pub fn bits(&self) -> u128 {
        8 * self.bytes
    }

    fn cells(&self, words: u64, baseline_bytes: u128) -> Vec<Cell> {
        let time = match self.lookup_nanoseconds {
            Some(nanoseconds) => Cell::Count(nanoseconds.round() as u128),
            None => Cell::Missing,
        };
        let mut cells = vec![
            Cell::text(self.technique.name()),
            Cell::Count(self.bytes),
            Cell::ratio(self.bits(), words.into()),
            Cell::percent(self.bytes, baseline_bytes),
            time,
        ];

        match self.breakdown {
            Some(spent) => {
                let parts = [spent.letters, spent.pointers, spent.flags, spent.counts];
                cells.extend(parts.map(|bits| Cell::percent(bits.into(), self.bits())));
            }
            None => cells.extend(BREAKDOWN_COLUMNS.map(|_| Cell::Missing)),
        }
        cells
    }
}

/// A row for each of the `measurements` of a dictionary of so many `words`.
pub(crate) fn size_table(measurements: &[SizeMeasurement], words: u64) -> Table {
    let baseline = measurements
        .iter()
        .find(|it| it.technique == Technique::BASELINE);
    let baseline_bytes = baseline.map_or(0, |it| it.bytes);

    let columns = [MAIN_COLUMNS.as_slice(), &BREAKDOWN_COLUMNS].concat();
    let rows = measurements
        .iter()
        .map(|it| it.cells(words, baseline_bytes));
    Table::new("Size under each technique", &columns, rows).with_bars()
}

/// The same table without the columns of the breakdown, for a narrow screen.
pub(crate) fn narrow_size_table(measurements: &[SizeMeasurement], words: u64) -> Table {
    let mut table = size_table(measurements, words);
    table.keep_columns(MAIN_COLUMNS.len());
    table
}
