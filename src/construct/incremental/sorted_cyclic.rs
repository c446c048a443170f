//! Addition of sorted words to any minimal automaton, cyclic too (Daciuk 2004).
//!
//! As in sorted construction, the path of the last word stays open, and a state is replaced or registered once, when
//! no later word can pass through it. What is new is that a word may run on into the old automaton: those states are
//! withdrawn from the register up to the first confluence state, and cloned from there.

use super::minimal::{MinimalGraph, ParentStatus};
use crate::automaton::Automaton;
use crate::construct::event::{Change, Event, Observer};
use crate::construct::path::PrefixPath;
use crate::text::shared_prefix;

/// Adds `words`, which must be in order.
pub(crate) fn add_all<'w, O: Observer>(
    minimal: &mut MinimalGraph<O>,
    words: impl IntoIterator<Item = &'w str>,
) {
    let change = Change::Add;
    let mut path = PrefixPath::at_root(&minimal.graph, 0);
    let mut last_word = None;

    for word in words {
        if minimal.graph.accepts(word) {
            minimal.observer.on(Event::Skipped { word, change });
            continue;
        }

        // No later word can pass through what lies past the common prefix.
        let shared = shared_prefix(word, last_word.unwrap_or(""));
        let depth = word[..shared].chars().count();
        let state = path.states()[depth];
        minimal.observer.on(Event::BeganInOrder {
            word,
            shared,
            state,
        });
        while path.depth() > depth {
            minimal.replace_or_register_end(&mut path, ParentStatus::Open);
        }

        // The common prefix is open already. Before the first word, not even the initial state is.
        let first_closed = if last_word.is_some() { depth + 1 } else { 0 };
        let suffix = path.follow(&minimal.graph, &word[shared..]);
        open_path(minimal, &mut path, first_closed);
        path.add_suffix(&mut minimal.graph, suffix, change, &mut minimal.observer);
        last_word = Some(word);
    }

    if last_word.is_some() {
        while !path.is_empty() {
            minimal.replace_or_register_end(&mut path, ParentStatus::Open);
        }
    }
}

/// Opens the states of `path` from `first_depth` on: they leave the register, and belong to this path alone.
fn open_path<O: Observer>(
    minimal: &mut MinimalGraph<O>,
    path: &mut PrefixPath,
    first_depth: usize,
) {
    let mut depth = first_depth;
    while let Some(&state) = path.states().get(depth)
        && !minimal.graph.is_confluence(state)
    {
        minimal.withdraw(state);
        depth += 1;
    }
    path.clone_states(&mut minimal.graph, depth, &mut minimal.observer);
}
