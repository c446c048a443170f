//! Minimization of an acyclic automaton level by level (Revuz 1992).
//!
//! Equivalent states have the same height, and their successors are all lower. So the levels are taken from the
//! lowest up, and a radix sort by signature brings the equivalent states of each side by side.

use crate::automaton::{Graph, Signature, StateId};
use crate::construct::event::{Event, Observer};

pub(crate) fn minimize(graph: &mut Graph, observer: &mut impl Observer) {
    let levels = levels(graph);
    observer.on(Event::Levelled { levels: &levels });
    let mut representative: Vec<StateId> = (0..graph.capacity()).map(StateId::at).collect();

    for (height, mut level) in levels.into_iter().enumerate() {
        for &state in &level {
            graph.redirect(state, |target| representative[target.index()]);
        }
        sort_by_signature(graph, &mut level);
        observer.on(Event::Sorted {
            height,
            states: &level,
        });

        let mut kept = None;
        for state in level {
            let twin = kept.filter(|&kept| {
                observer.on(Event::Compared);
                graph.signature(kept) == graph.signature(state)
            });
            if let Some(into) = twin {
                representative[state.index()] = into;
                graph.release(state);
                observer.on(Event::Merged { state, into });
            } else {
                kept = Some(state);
                observer.on(Event::Registered { state });
            }
        }
    }
}

/// The states by height: the length of the longest word in their right language.
fn levels(graph: &Graph) -> Vec<Vec<StateId>> {
    let mut heights = vec![0_u32; graph.capacity()];
    let mut levels = Vec::new();
    for state in graph.postorder() {
        let height = graph
            .leaving(state)
            .iter()
            .map(|to| heights[to.target.index()] + 1)
            .max()
            .unwrap_or(0);
        heights[state.index()] = height;
        levels.resize(levels.len().max(height as usize + 1), Vec::new());
        levels[height as usize].push(state);
    }
    levels
}

/// Column 0 of a signature is its length and finality. Each further column is one transition.
fn column(signature: Signature, index: usize) -> u64 {
    match index.checked_sub(1).map(|at| signature.transitions[at]) {
        None => (signature.transitions.len() as u64) << 1 | u64::from(signature.is_final),
        Some(transition) => u64::from(transition.letter) << 32 | u64::from(transition.target.0),
    }
}

/// Sorts by one column at a time, and only within the groups that the columns so far have not told apart.
fn sort_by_signature(graph: &Graph, level: &mut [StateId]) {
    let mut groups = vec![(0..level.len(), 0)];
    let (mut keyed, mut spare) = (Vec::new(), Vec::new());
    while let Some((group, index)) = groups.pop() {
        keyed.clear();
        keyed.extend(
            level[group.clone()]
                .iter()
                .map(|&state| (column(graph.signature(state), index), state)),
        );
        radix_sort(&mut keyed, &mut spare);
        for (slot, &(_, state)) in level[group.clone()].iter_mut().zip(&keyed) {
            *slot = state;
        }

        let mut start = group.start;
        for run in keyed.chunk_by(|a, b| a.0 == b.0) {
            if run.len() > 1 && index < graph.leaving(run[0].1).len() {
                groups.push((start..start + run.len(), index + 1));
            }
            start += run.len();
        }
    }
}

/// A stable sort by key, a byte at a time from the lowest, skipping the bytes in which all keys agree.
fn radix_sort(items: &mut Vec<(u64, StateId)>, spare: &mut Vec<(u64, StateId)>) {
    if items.len() < 64 {
        // Clearing the buckets would cost more than comparing.
        return items.sort_by_key(|item| item.0);
    }
    let varying = items
        .iter()
        .fold(0, |bits, item| bits | (item.0 ^ items[0].0));
    spare.resize(items.len(), items[0]);
    for shift in (0..64)
        .step_by(8)
        .filter(|shift| varying >> shift & 0xFF != 0)
    {
        let bucket = |key: u64| usize::from((key >> shift) as u8);
        let mut next = [0; 257];
        for item in items.iter() {
            next[bucket(item.0) + 1] += 1;
        }
        for at in 1..next.len() {
            next[at] += next[at - 1];
        }
        for &item in items.iter() {
            spare[next[bucket(item.0)]] = item;
            next[bucket(item.0)] += 1;
        }
        std::mem::swap(items, spare);
    }
}
