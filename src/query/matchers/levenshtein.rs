//! Words within a few edits of a query. A swap of neighbours is one edit.

use crate::error::{Error, Result};
use crate::query::search::{Matcher, Narrowing};

pub(crate) const MAX_DISTANCE: usize = 4;

/// The table of distances, simulated in bits: at each depth, bit `j` of row `e` says that the prefix is within `e`
/// edits of the first `depth + j - limit` letters of the query. Only that band around the diagonal can be within
/// the limit, so a step costs the same for a query of any length.
#[derive(Clone, Debug)]
pub(crate) struct Levenshtein {
    /// The query, with `limit` blanks before it and enough after it for the band to slide off the end. A blank
    /// is a control character, which no word has.
    padded: Vec<char>,
    length: usize,
    limit: usize,
    columns: Vec<Column>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Column {
    rows: [u16; MAX_DISTANCE + 1],
    /// Where in the band the letter that led here is the query's.
    equal: u16,
}

impl Levenshtein {
    pub fn new(query: &str, limit: usize) -> Result<Self> {
        if limit > MAX_DISTANCE {
            return Err(Error::limit(format!(
                "the edit distance is {limit}; the limit is {MAX_DISTANCE}"
            )));
        }
        let blanks = |count| std::iter::repeat_n('\0', count);
        let padded = blanks(limit)
            .chain(query.chars())
            .chain(blanks(2 * limit + 2))
            .collect();
        let mut start = Column::default();
        for edits in 0..=limit {
            start.rows[edits] = ((2 << edits) - 1) << limit;
        }
        Ok(Self {
            padded,
            length: query.chars().count(),
            limit,
            columns: vec![start],
        })
    }

    /// The distance from the query to the prefix of `depth` letters, if it is within the limit.
    pub fn distance(&self, depth: usize) -> Option<usize> {
        let bit = (self.length + self.limit)
            .checked_sub(depth)
            .filter(|&bit| bit <= 2 * self.limit)?;
        self.columns[depth].rows[..=self.limit]
            .iter()
            .position(|row| row >> bit & 1 == 1)
    }

    /// The column after that of `depth`, for a letter that is the query's at the places `equal`.
    #[inline(always)]
    fn next_column(&self, depth: usize, equal: u16) -> Column {
        let last = &self.columns[depth];
        let before_last = &self.columns[depth.saturating_sub(1)];
        let swapped = equal << 1 & last.equal >> 1;
        let mut next = Column {
            equal,
            ..Column::default()
        };
        next.rows[0] = last.rows[0] & equal;
        for edits in 1..=self.limit.min(MAX_DISTANCE) {
            let fewer = edits - 1;
            let replaced = last.rows[fewer];
            let extra = last.rows[fewer] >> 1;
            let omitted = next.rows[fewer] << 1;
            next.rows[edits] = last.rows[edits] & equal
                | replaced
                | extra
                | omitted
                | before_last.rows[fewer] & swapped;
        }
        next
    }

    /// The places at which `column` still has an edit to spare.
    #[inline]
    fn spare(&self, column: &Column) -> u16 {
        self.limit
            .checked_sub(1)
            .map_or(0, |fewer| column.rows[fewer])
    }
}

fn set_bits(mut bits: u16) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        lowest
    })
}

impl Matcher for Levenshtein {
    #[inline(always)]
    fn push(&mut self, depth: usize, letter: char) -> bool {
        let Some(band) = self.padded.get(depth..=depth + 2 * self.limit) else {
            return false;
        };
        let next = self.next_column(
            depth,
            band.iter()
                .rev()
                .fold(0, |bits, &wanted| bits << 1 | u16::from(wanted == letter)),
        );
        self.columns.truncate(depth + 1);
        self.columns.push(next);
        next.rows[self.limit] != 0
    }

    /// Once a foreign letter would take the last edit, only the rest of the query can follow it.
    #[inline(always)]
    fn narrowing(&self, depth: usize) -> Option<Narrowing<'_>> {
        let (last, foreign) = (&self.columns[depth], self.next_column(depth, 0));
        if self.spare(&foreign) != 0 {
            return None;
        }
        // A letter of the query matters where it is the next, or either half of a swap.
        let swapping = (self.spare(&self.columns[depth.saturating_sub(1)]) & last.equal >> 1) >> 1
            | self.spare(last) << 1;
        let query = &self.padded[..self.limit + self.length];
        let mut few = Narrowing::default();
        for &letter in
            set_bits(last.rows[self.limit] | swapping).filter_map(|place| query.get(depth + place))
        {
            if !few.letters.contains(&letter) {
                few.letters.push(letter);
            }
        }
        few.letters.sort_unstable();
        for ending in
            set_bits(foreign.rows[self.limit]).filter_map(|place| query.get(depth + 1 + place..))
        {
            few.endings.push(ending);
        }
        Some(few)
    }

    #[inline]
    fn accepts(&self, depth: usize) -> bool {
        self.distance(depth).is_some()
    }
}
