//! Addition and removal in any order (Daciuk, Mihov, Watson and Watson 2000), minimal after every word.
//!
//! Past the first confluence state, a word's path is shared with other prefixes, and changing it would change
//! their words too. That part is cloned first. The part before it is edited in place, and only as far back as
//! replacements reach.

use super::minimal::{MinimalGraph, ParentStatus};
use crate::automaton::{Dag, Graph};
use crate::construct::construction::{Construction, renumber_minimal};
use crate::construct::event::{Change, NullObserver, Observer};
use crate::construct::path::PrefixPath;
use crate::error::Result;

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

    let confluence = path.first_confluence(&minimal.graph);
    if let Some(&last_unshared) = path.states()[..confluence].last() {
        minimal.withdraw(last_unshared);
    }
    path.clone_states(&mut minimal.graph, confluence, &mut minimal.observer);
    path.add_suffix(&mut minimal.graph, suffix, change, &mut minimal.observer);

    // The new states and the clones all need replacing or registering.
    while !path.is_empty() && path.depth() >= confluence {
        minimal.replace_or_register_end(&mut path, ParentStatus::Open);
    }
    // So does the withdrawn state. One before it does only if the state after it was replaced.
    let mut has_changed = true;
    while !path.is_empty() && has_changed {
        has_changed = minimal.replace_or_register_end(&mut path, ParentStatus::Registered);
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
