//! Addition of sorted words to any minimal automaton, cyclic too (Daciuk 2004).
//!
//! As in sorted construction, the path of the last word stays open, and a state is settled once, when no later
//! word can pass through it. What is new is that a word may run on into the old automaton: those states are
//! withdrawn from the register up to the first confluence state, and cloned from there.

use super::minimal::{MinimalGraph, Parent};
use crate::automaton::Automaton;
use crate::construct::event::{Change, Event, Observer};
use crate::construct::path::Path;
use crate::text::shared_prefix;

/// Adds `words`, which must be in order.
pub(crate) fn add_all<'w, O: Observer>(
    minimal: &mut MinimalGraph<O>,
    words: impl IntoIterator<Item = &'w str>,
) {
    let (mut path, _) = Path::follow(&minimal.graph, "");
    // How many states of the path, from its start, are out of the register and belong to it alone.
    let mut open = 0;
    let mut last_word = "";
    for word in words {
        if minimal.graph.accepts(word) {
            minimal.observer.on(Event::Skipped {
                word,
                change: Change::Add,
            });
            continue;
        }
        let shared = shared_prefix(word, last_word);
        let depth = word[..shared].chars().count();
        minimal.observer.on(Event::BeganInOrder {
            word,
            shared,
            state: path.states[depth],
        });
        while path.depth() > depth {
            minimal.settle_end(&mut path, Parent::Open);
        }
        open = open.min(depth + 1);

        let suffix = path.follow_on(&minimal.graph, &word[shared..]);
        while let Some(&state) = path
            .states
            .get(open)
            .filter(|&&state| !minimal.graph.is_confluence(state))
        {
            minimal.withdraw(state);
            open += 1;
        }
        path.clone_from(&mut minimal.graph, open, &mut minimal.observer);
        path.complete(
            &mut minimal.graph,
            suffix,
            Change::Add,
            &mut minimal.observer,
        );
        open = path.states.len();
        last_word = word;
    }
    for _ in 0..open {
        minimal.settle_end(&mut path, Parent::Open);
    }
}
