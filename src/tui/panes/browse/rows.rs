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
    /// Consecutive words, such as those with one prefix.
    Range(Range<u64>),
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
        Self::range(dictionary, 0..dictionary.len())
    }

    pub fn range(dictionary: &Dictionary, indexes: Range<u64>) -> Self {
        Self {
            dictionary: dictionary.clone(),
            match_count: indexes.end - indexes.start,
            indexes: RowIndexes::Range(indexes),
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
            RowIndexes::Range(range) => range.end - range.start,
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
            RowIndexes::Range(range) => range.start + row,
            RowIndexes::List(list) => list[row as usize],
        };
        let word = self.dictionary.word(index)?;
        Some(WordRow { index, word })
    }
}
