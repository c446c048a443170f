//! The words that Browse lists. Only their indexes are held; a word is spelled when its row is drawn.

use std::ops::Range;
use std::sync::Arc;

use crate::dictionary::Dictionary;

/// Some words of a dictionary, which keep the indexes that they have there. It is cheap to clone.
#[derive(Clone)]
pub(super) struct WordRows {
    pub dictionary: Dictionary,
    indexes: RowIndexes,
    /// How many words matched, which is more than the rows if only the best were kept.
    pub match_count: u64,
    /// How the filter's text was understood, if not as it stands.
    pub notice: Option<String>,
}

/// The index in the dictionary of each row's word.
#[derive(Clone)]
enum RowIndexes {
    /// Runs of consecutive words, such as those with each spelling of a prefix.
    Ranges(Arc<[Range<u64>]>),
    /// Any words, in any order.
    List(Arc<Vec<u64>>),
}

/// The word in one row.
#[derive(Default)]
pub(super) struct WordRow {
    /// The word's index in the dictionary, counted from 0.
    pub index: u64,
    pub word: String,
}

impl WordRows {
    pub fn all(dictionary: &Dictionary) -> Self {
        Self::ranges(dictionary, std::iter::once(0..dictionary.len()))
    }

    /// The words of each of `ranges` in turn.
    pub fn ranges(dictionary: &Dictionary, ranges: impl IntoIterator<Item = Range<u64>>) -> Self {
        let ranges: Arc<[Range<u64>]> = ranges.into_iter().collect();
        Self {
            dictionary: dictionary.clone(),
            match_count: ranges.iter().map(|range| range.end - range.start).sum(),
            indexes: RowIndexes::Ranges(ranges),
            notice: None,
        }
    }

    /// The words at `indexes`, which are those that were kept of `match_count` matches.
    pub fn list(dictionary: &Dictionary, indexes: Vec<u64>, match_count: u64) -> Self {
        Self {
            dictionary: dictionary.clone(),
            indexes: RowIndexes::List(Arc::new(indexes)),
            match_count,
            notice: None,
        }
    }

    pub fn len(&self) -> u64 {
        match &self.indexes {
            RowIndexes::Ranges(_) => self.match_count,
            RowIndexes::List(list) => list.len() as u64,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn get(&self, row: u64) -> Option<WordRow> {
        if row >= self.len() {
            return None;
        }
        let index = match &self.indexes {
            RowIndexes::Ranges(ranges) => index_in_ranges(ranges, row)?,
            RowIndexes::List(list) => list[row as usize],
        };
        let word = self.dictionary.word(index)?;
        Some(WordRow { index, word })
    }
}

/// The index at `row`, if `ranges` are laid end to end.
fn index_in_ranges(ranges: &[Range<u64>], mut row: u64) -> Option<u64> {
    for range in ranges {
        let length = range.end - range.start;
        if row < length {
            return Some(range.start + row);
        }
        row -= length;
    }
    None
}
