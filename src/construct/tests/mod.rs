//! Tests of the algorithms against the papers' figures and against brute-force answers.

mod cyclic;
mod determinization;
mod editing;
mod minimizers;
mod random;
mod refinement;
mod set_operations;

use proptest::prelude::*;

use super::{Change, NullObserver, insert};
use crate::automaton::Graph;
use crate::testing::words;

/// The trie of `words`.
fn trie(words: impl IntoIterator<Item = impl AsRef<str>>) -> Graph {
    let mut graph = Graph::default();
    for word in words {
        insert(&mut graph, word.as_ref(), &mut NullObserver);
    }
    graph
}

/// Any mix of additions and removals. Some of them change nothing.
fn edits() -> impl Strategy<Value = Vec<(String, Change)>> {
    let change = prop_oneof![Just(Change::Add), Just(Change::Remove)];
    prop::collection::vec((words(), change), 0..40)
}
