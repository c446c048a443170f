//! Radix sort of states by signature: most significant column first, and least significant byte first in a column.

use std::ops::Range;

use crate::automaton::{Graph, Signature, StateId};

/// The values of a byte, which is the digit of the sort.
const BUCKETS: usize = 256;

/// With fewer items than this, clearing the buckets would cost more than comparing.
const MIN_ITEMS_FOR_BUCKETS: usize = 64;

/// A state with one column of its signature.
#[derive(Clone, Copy)]
struct KeyedState {
    key: u64,
    state: StateId,
}

/// Some neighbouring states whose signatures agree before `column`.
struct TiedGroup {
    places: Range<usize>,
    column: usize,
}

/// Sorts by one column at a time, and only within the groups that the columns so far have not told apart.
pub(super) fn sort_by_signature(graph: &Graph, states: &mut [StateId]) {
    let mut keyed = Vec::new();
    let mut scratch = Vec::new();
    let mut groups = vec![TiedGroup {
        places: 0..states.len(),
        column: 0,
    }];

    while let Some(TiedGroup { places, column }) = groups.pop() {
        let mut start = places.start;
        let group = &mut states[places];
        keyed.clear();
        keyed.extend(group.iter().map(|&state| KeyedState {
            key: key_in_column(graph.signature(state), column),
            state,
        }));
        sort_by_key(&mut keyed, &mut scratch);
        for (place, sorted) in group.iter_mut().zip(&keyed) {
            *place = sorted.state;
        }

        for tied in keyed.chunk_by(|a, b| a.key == b.key) {
            if tied.len() > 1 && column < graph.outgoing(tied[0].state).len() {
                groups.push(TiedGroup {
                    places: start..start + tied.len(),
                    column: column + 1,
                });
            }
            start += tied.len();
        }
    }
}

/// Column 0 of a signature is its length and finality. Each further column is one transition.
fn key_in_column(signature: Signature, column: usize) -> u64 {
    if column == 0 {
        return (signature.transitions.len() as u64) << 1 | u64::from(signature.is_final);
    }
    let transition = signature.transitions[column - 1];
    u64::from(transition.letter) << u32::BITS | u64::from(transition.target.0)
}

/// A stable sort, a byte at a time from the lowest, that skips the bytes in which all keys agree.
fn sort_by_key(items: &mut Vec<KeyedState>, scratch: &mut Vec<KeyedState>) {
    if items.len() < MIN_ITEMS_FOR_BUCKETS {
        items.sort_by_key(|item| item.key);
        return;
    }

    let first = items[0];
    let varying_bits = items
        .iter()
        .fold(0, |bits, item| bits | (item.key ^ first.key));
    scratch.resize(items.len(), first);
    for shift in (0..u64::BITS).step_by(8) {
        if byte_at(varying_bits, shift) != 0 {
            counting_sort(items, scratch, shift);
            std::mem::swap(items, scratch);
        }
    }
}

/// Copies `items` to `sorted` in the order of the byte that their keys have at `shift`.
fn counting_sort(items: &[KeyedState], sorted: &mut [KeyedState], shift: u32) {
    let mut next_place = [0; BUCKETS + 1];
    for item in items {
        next_place[byte_at(item.key, shift) + 1] += 1;
    }
    for bucket in 1..next_place.len() {
        next_place[bucket] += next_place[bucket - 1];
    }
    for &item in items {
        let bucket = byte_at(item.key, shift);
        sorted[next_place[bucket]] = item;
        next_place[bucket] += 1;
    }
}

#[inline]
fn byte_at(key: u64, shift: u32) -> usize {
    usize::from((key >> shift) as u8)
}
