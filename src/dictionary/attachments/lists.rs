//! Numbered lists of numbers, as compressed sparse rows with sampled offsets.
//!
//! Nearly all lists here have one item, so an offset for each would double their size. Each has its length, which
//! takes a few bits, and only the first of each block has its offset.

use crate::error::{Error, Result};
use crate::storage::{PackedArray, SectionReader};

/// The lists that share one stored offset. Finding a list adds up fewer lengths than this.
const BLOCK: u64 = 32;

/// A value, and the number of the list that it is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct ListItem {
    pub list: u64,
    pub value: u64,
}

/// Lists that are read in place.
#[derive(Debug)]
pub(super) struct PackedLists {
    lengths: PackedArray,
    /// Where the first list of each block starts in `values`.
    offsets: PackedArray,
    values: PackedArray,
}

impl PackedLists {
    /// Appends `list_count` lists that hold `items`, which are in the order of their lists.
    pub fn write(out: &mut Vec<u8>, list_count: u64, items: &[ListItem]) {
        let mut lengths = vec![0_u32; list_count as usize];
        for item in items {
            lengths[item.list as usize] += 1;
        }
        let offset = |list| items.partition_point(|item| item.list < list) as u64;
        PackedArray::write(out, lengths.iter().map(|&length| length.into()));
        PackedArray::write(out, (0..list_count).step_by(BLOCK as usize).map(offset));
        PackedArray::write(out, items.iter().map(|item| item.value));
    }

    /// Takes `list_count` lists off the front of `reader`.
    pub fn read(reader: &mut SectionReader, list_count: u64) -> Result<Self> {
        let lists = Self {
            lengths: PackedArray::read(reader)?,
            offsets: PackedArray::read(reader)?,
            values: PackedArray::read(reader)?,
        };
        if lists.lengths.len() != list_count || lists.offsets.len() != list_count.div_ceil(BLOCK) {
            return Err(Error::damaged(
                "an attachment has too few or too many lists",
            ));
        }
        Ok(lists)
    }

    /// The values of one list. There are none if there is no such list.
    pub fn get(&self, list: u64) -> impl Iterator<Item = u64> {
        let length = |list| self.lengths.get(list).unwrap_or(0);
        let offset = self.offsets.get(list / BLOCK).unwrap_or(0);
        let start = offset + (list - list % BLOCK..list).map(length).sum::<u64>();
        (start..start + length(list)).map_while(|position| self.values.get(position))
    }

    /// The items of all lists, in order. Fails if the lengths, the offsets and the values disagree.
    pub fn items(&self) -> Result<Vec<ListItem>> {
        let damaged = || Error::damaged("a list of an attachment is out of place");
        let mut items = Vec::new();
        for list in 0..self.lengths.len() {
            let start = items.len() as u64;
            if list.is_multiple_of(BLOCK) && self.offsets.get(list / BLOCK) != Some(start) {
                return Err(damaged());
            }
            for position in start..start + self.lengths.get(list).unwrap_or(0) {
                let value = self.values.get(position).ok_or_else(damaged)?;
                items.push(ListItem { list, value });
            }
        }
        if items.len() as u64 != self.values.len() {
            return Err(damaged());
        }
        Ok(items)
    }
}

/// For each value of `items`, the lists that have it, in rising order.
pub(super) fn inverted(items: &[ListItem]) -> Vec<ListItem> {
    let swapped = |item: &ListItem| ListItem {
        list: item.value,
        value: item.list,
    };
    let mut inverse: Vec<ListItem> = items.iter().map(swapped).collect();
    inverse.sort_unstable();
    inverse
}
