//! The trie (prefix tree) of some words, and the construction that minimizes it once it has them all.

use super::construction::{Construction, renumber_minimal};
use super::event::{Change, NullObserver, Observer};
use super::path::PrefixPath;
use crate::automaton::{Dag, Graph};
use crate::error::Result;

/// Adds `word` and minimizes nothing. From an empty graph this grows a trie.
///
/// In any other graph, the states that `word` shares with other prefixes are cloned, so that it alone is added.
pub(crate) fn insert(graph: &mut Graph, word: &str, observer: &mut impl Observer) {
    edit_unminimized(graph, word, Change::Add, observer);
}

/// Adds or removes `word` as [`insert`] adds it. A removal may leave dead states behind.
pub(crate) fn edit_unminimized(
    graph: &mut Graph,
    word: &str,
    change: Change,
    observer: &mut impl Observer,
) {
    if let Some((mut path, suffix)) = PrefixPath::begin_edit(graph, word, change, observer) {
        path.clone_states(graph, path.first_confluence(graph), observer);
        path.add_suffix(graph, suffix, change, observer);
    }
}

/// Makes a [`Construction`] of any minimizer: it grows the whole trie, and minimizes that at the end.
pub(crate) struct TrieConstruction {
    trie: Graph,
    minimize: fn(&mut Graph, &mut NullObserver),
}

impl TrieConstruction {
    pub fn new(minimize: fn(&mut Graph, &mut NullObserver)) -> Self {
        let trie = Graph::default();
        Self { trie, minimize }
    }
}

impl Construction for TrieConstruction {
    fn add(&mut self, word: &str) -> Result<()> {
        insert(&mut self.trie, word, &mut NullObserver);
        Ok(())
    }

    fn finish(mut self: Box<Self>) -> Result<Dag> {
        (self.minimize)(&mut self.trie, &mut NullObserver);
        renumber_minimal(&self.trie)
    }
}
