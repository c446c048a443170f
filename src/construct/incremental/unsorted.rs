//! Addition and removal in any order (Daciuk, Mihov, Watson and Watson 2000), minimal after every word.
//!
//! Past the first confluence state, a word's path is shared with other prefixes, and changing it would change
//! their words too. That part is cloned first. The part before it is edited in place, and only as far back as
//! replacements reach.

use super::minimal::{MinimalGraph, Parent};
use crate::automaton::{Dag, Graph};
use crate::construct::construction::{Construction, renumber_minimal};
use crate::construct::event::{Change, NullObserver, Observer};
use crate::construct::path::Path;
use crate::error::Result;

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
    let confluence = path.first_confluence(&minimal.graph);
    if let Some(last_unshared) = confluence.checked_sub(1) {
        minimal.withdraw(path.states[last_unshared]);
    }
    path.clone_from(&mut minimal.graph, confluence, &mut minimal.observer);
    path.complete(&mut minimal.graph, suffix, change, &mut minimal.observer);

    while let Some(depth) = path.states.len().checked_sub(1) {
        let parent = if depth < confluence {
            Parent::Registered
        } else {
            Parent::Open
        };
        let has_changed_parent = minimal.settle_end(&mut path, parent);
        if parent == Parent::Registered && !has_changed_parent {
            break;
        }
    }
    true
}

/// A build that adds each word with [`apply`].
pub(crate) struct UnsortedConstruction {
    minimal: MinimalGraph<NullObserver>,
}

impl Default for UnsortedConstruction {
    fn default() -> Self {
        let minimal = MinimalGraph::new(Graph::default(), NullObserver);
        Self { minimal }
    }
}

impl Construction for UnsortedConstruction {
    fn add(&mut self, word: &str) -> Result<()> {
        apply(&mut self.minimal, word, Change::Add);
        Ok(())
    }

    fn finish(self: Box<Self>) -> Result<Dag> {
        renumber_minimal(&self.minimal.graph)
    }
}
