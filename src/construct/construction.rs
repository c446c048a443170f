//! The interface through which a dictionary is built from words, whatever the algorithm.

use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

use crate::automaton::Dag;
use crate::error::Result;

/// A build from words in progress. The bounds are those that the public `Builder`, which holds one, promises.
pub(crate) trait Construction: Send + Sync + UnwindSafe + RefUnwindSafe {
    /// Adds a word. Words may come in any order, and may repeat.
    fn add(&mut self, word: &str) -> Result<()>;

    /// The minimal automaton, with its states in the one order that makes all algorithms write the same file.
    fn finish(self: Box<Self>) -> Result<Dag>;
}

/// Starts a [`Construction`] with the algorithm and the settings that the user chose.
pub(crate) type ConstructionFactory = Arc<dyn Fn() -> Box<dyn Construction> + Send + Sync>;

/// Numbers the states of a minimal `graph` as [`Construction::finish`] promises.
#[cfg(feature = "cli")]
pub(super) fn renumber_minimal(graph: &crate::automaton::Graph) -> Result<Dag> {
    let dag = crate::automaton::Interner::minimize(graph)?;
    assert_eq!(
        dag.state_count(),
        graph.state_count(),
        "the algorithm must leave nothing for renumbering to merge"
    );
    Ok(dag)
}
