//! Frequency counting, to choose what deserves an entry in a table.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

/// Up to `max_len` of the keys that have at least `min_uses` uses, most used first. Ties go to the lower key.
pub(super) fn most_used<K: Ord + Copy>(
    uses: &FxHashMap<K, u32>,
    min_uses: u32,
    max_len: usize,
) -> Vec<K> {
    let mut ranking: Vec<_> = uses
        .iter()
        .filter(|&(_, &count)| count >= min_uses)
        .map(|(&key, &count)| (Reverse(count), key))
        .collect();
    ranking.sort_unstable();
    ranking.truncate(max_len);
    ranking.into_iter().map(|(_, key)| key).collect()
}
