//! Minimization of an acyclic automaton level by level (Revuz 1992).
//!
//! Equivalent states have the same height, and their successors are all lower. So the levels are taken from the
//! lowest up, and a radix sort by signature brings the equivalent states of each side by side.

use super::radix_sort::sort_by_signature;
use crate::automaton::{Graph, StateId};
use crate::construct::event::{Event, NullObserver, Observer};

/// What Revuz's algorithm reports beyond the common events.
pub(crate) trait RevuzObserver: Observer {
    /// The states were grouped by height, from 0 up.
    fn on_levels(&mut self, _levels: &[Vec<StateId>]) {}

    /// The states of one height were sorted by signature.
    fn on_level_sorted(&mut self, _height: usize, _states: &[StateId]) {}
}

impl RevuzObserver for NullObserver {}

/// Minimizes `graph`, which must have no cycle.
pub(crate) fn minimize(graph: &mut Graph, observer: &mut impl RevuzObserver) {
    let levels = group_by_height(graph);
    observer.on_levels(&levels);

    let mut representatives: Vec<StateId> =
        (0..graph.capacity()).map(StateId::from_index).collect();
    for (height, mut level) in levels.into_iter().enumerate() {
        for &state in &level {
            graph.redirect(state, |target| representatives[target.index()]);
        }
        sort_by_signature(graph, &mut level);
        observer.on_level_sorted(height, &level);
        merge_equal_neighbours(graph, &level, &mut representatives, observer);
    }
}

/// The states by height, which is the length of the longest word in a state's right language.
fn group_by_height(graph: &Graph) -> Vec<Vec<StateId>> {
    let mut heights = vec![0_u32; graph.capacity()];
    let mut levels: Vec<Vec<StateId>> = Vec::new();
    for state in graph.postorder() {
        let transitions = graph.outgoing(state).iter();
        let height = transitions
            .map(|transition| heights[transition.target.index()] + 1)
            .max()
            .unwrap_or(0);
        heights[state.index()] = height;

        // A state comes after its successors, so it is at most one level above all that came before.
        if height as usize == levels.len() {
            levels.push(Vec::new());
        }
        levels[height as usize].push(state);
    }
    levels
}

/// Keeps the first of each run of equal signatures in a sorted `level`, as the representative of the others.
fn merge_equal_neighbours(
    graph: &mut Graph,
    level: &[StateId],
    representatives: &mut [StateId],
    observer: &mut impl Observer,
) {
    let mut last_kept = None;
    for &state in level {
        if let Some(kept) = last_kept {
            observer.on(Event::Compared);
            if graph.signature(kept) == graph.signature(state) {
                representatives[state.index()] = kept;
                graph.release(state);
                observer.on(Event::Merged { state, into: kept });
                continue;
            }
        }
        last_kept = Some(state);
        observer.on(Event::Registered { state });
    }
}
