//! A bucket queue, as in Dial's algorithm: a priority queue for small integer priorities, with a bucket for each.

use crate::spelling::costs::Cost;

/// Items in buckets by their priority. Each bucket is a stack, and pushing and popping take constant time.
///
/// The stacks are linked lists in one vector that only grows, so that a search allocates next to nothing.
pub(super) struct BucketQueue<T> {
    /// For each bucket, the index in `entries` of its top item.
    tops: Vec<Option<u32>>,
    entries: Vec<BucketEntry<T>>,
}

/// An item and its link.
#[derive(Clone, Copy)]
struct BucketEntry<T> {
    item: T,
    /// The index of the entry below this one in its bucket.
    below: Option<u32>,
}

impl<T: Copy> BucketQueue<T> {
    /// A queue with the buckets from 0 to `max_priority`, which takes `capacity` pushes before it has to grow.
    pub fn new(max_priority: Cost, capacity: usize) -> Self {
        Self {
            tops: vec![None; max_priority as usize + 1],
            entries: Vec::with_capacity(capacity),
        }
    }

    #[inline]
    pub fn push(&mut self, priority: Cost, item: T) {
        let below = self.tops[priority as usize].replace(self.entries.len() as u32);
        self.entries.push(BucketEntry { item, below });
    }

    /// Takes the item that was pushed last with this `priority`.
    #[inline]
    pub fn pop(&mut self, priority: Cost) -> Option<T> {
        let top = self.tops[priority as usize]?;
        let entry = self.entries[top as usize];
        self.tops[priority as usize] = entry.below;
        Some(entry.item)
    }
}
