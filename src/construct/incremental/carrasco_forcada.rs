//! Addition and removal on any minimal automaton, cyclic too (Carrasco and Forcada 2002).
//!
//! The result is the product with the automaton of the one word, which differs from the old automaton only
//! along the word's path. So the whole path is cloned and edited, the originals that nothing reaches any more
//! are dropped, and the clones are replaced or registered from the end back.

use super::minimal::{MinimalGraph, ParentStatus};
use crate::construct::event::{Change, Observer};
use crate::construct::path::PrefixPath;

/// Adds or removes `word`, and tells whether that changed anything.
pub(crate) fn apply<O: Observer>(
    minimal: &mut MinimalGraph<O>,
    word: &str,
    change: Change,
) -> bool {
    let edit = PrefixPath::begin_edit(&minimal.graph, word, change, &mut minimal.observer);
    let Some((mut path, suffix)) = edit else {
        return false;
    };

    let originals = path.states().to_vec();
    path.clone_states(&mut minimal.graph, 0, &mut minimal.observer);
    path.add_suffix(&mut minimal.graph, suffix, change, &mut minimal.observer);

    // An original that is still reached keeps the originals after it within reach.
    for original in originals {
        if !minimal.graph.is_orphan(original) {
            break;
        }
        minimal.prune(original);
    }

    while !path.is_empty() {
        minimal.replace_or_register_end(&mut path, ParentStatus::Open);
    }
    true
}
