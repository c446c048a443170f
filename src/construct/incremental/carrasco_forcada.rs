//! Addition and removal on any minimal automaton, cyclic too (Carrasco and Forcada 2002).
//!
//! The result is the product with the automaton of the one word, which differs from the old automaton only
//! along the word's path. So the whole path is cloned and edited, the originals that nothing reaches any more
//! are dropped, and the clones are settled from the end back.

use super::minimal::{MinimalGraph, Parent};
use crate::construct::event::{Change, Observer};
use crate::construct::path::Path;

/// Adds or removes `word`, and tells whether that changed anything.
pub(crate) fn apply<O: Observer>(
    minimal: &mut MinimalGraph<O>,
    word: &str,
    change: Change,
) -> bool {
    let Some((mut path, suffix)) = Path::begin(&minimal.graph, word, change, &mut minimal.observer)
    else {
        return false;
    };
    let originals = path.states.clone();
    path.clone_from(&mut minimal.graph, 0, &mut minimal.observer);
    path.complete(&mut minimal.graph, suffix, change, &mut minimal.observer);

    // An original that is still reached keeps the originals after it within reach.
    for original in originals {
        if !minimal.graph.is_orphan(original) {
            break;
        }
        minimal.discard(original);
    }
    while !path.states.is_empty() {
        minimal.settle_end(&mut path, Parent::Open);
    }
    true
}
