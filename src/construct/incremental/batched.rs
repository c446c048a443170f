//! Construction in batches (Lucchesi and Kowaltowski 1992): fill the memory with words, minimize, and repeat.

use crate::automaton::{Dag, Graph};
use crate::construct::construction::{Construction, renumber_minimal};
use crate::construct::event::NullObserver;
use crate::construct::minimize::bubenzer::{self, BubenzerObserver};
use crate::construct::trie;
use crate::error::{Error, Hint, Limit, Result};

/// The bound that a build starts with if none is given. So many states take a few megabytes.
const DEFAULT_BOUND: usize = 100_000;

/// The most states that a batched build may hold at one time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StateBound {
    /// The build fails if even the minimized automaton leaves no room for the next word.
    Fixed(usize),
    /// The bound is raised whenever the minimized automaton takes more than two thirds of it.
    Growing(usize),
}

impl Default for StateBound {
    fn default() -> Self {
        Self::Growing(DEFAULT_BOUND)
    }
}

impl StateBound {
    fn states(self) -> usize {
        match self {
            Self::Fixed(states) | Self::Growing(states) => states,
        }
    }

    /// The bound for the next batch, which starts with a need for `needed` states.
    fn for_next_batch(self, needed: usize) -> Result<Self> {
        match self {
            Self::Growing(states) => Ok(Self::Growing(states.max(needed * 3 / 2))),
            Self::Fixed(states) if needed <= states => Ok(self),
            Self::Fixed(states) => {
                let subject = "even minimized, the automaton needs";
                let limit = Limit::count(subject, states as u64, "states");
                Err(Error::over_limit(limit).with_hint(Hint::RaiseStateBound))
            }
        }
    }
}

/// What batched construction reports beyond the events of its minimizer.
pub(crate) trait BatchedObserver: BubenzerObserver {
    /// A batch ends: the next word might not fit in `bound` states, or there is none.
    fn on_batch_ended(&mut self, _bound: usize) {}

    /// The automaton is minimal again, and the register that made it so is gone.
    fn on_batch_minimized(&mut self) {}
}

impl BatchedObserver for NullObserver {}

/// A batched build in progress.
pub(crate) struct Batched {
    graph: Graph,
    bound: StateBound,
}

impl Batched {
    pub fn new(bound: StateBound) -> Self {
        let graph = Graph::default();
        Self { graph, bound }
    }

    /// Adds `word`, after minimizing if it might not fit otherwise.
    pub fn add_word(&mut self, word: &str, observer: &mut impl BatchedObserver) -> Result<()> {
        if self.states_needed(word) > self.bound.states() {
            self.end_batch(observer);
            self.bound = self.bound.for_next_batch(self.states_needed(word))?;
        }
        trie::insert(&mut self.graph, word, observer);
        Ok(())
    }

    /// Ends the last batch, and returns the minimal automaton.
    pub fn into_minimal(mut self, observer: &mut impl BatchedObserver) -> Graph {
        self.end_batch(observer);
        self.graph
    }

    /// The most states that there can be once `word` is added. Each letter takes at most one new state or clone.
    fn states_needed(&self, word: &str) -> usize {
        self.graph.state_count() + word.chars().count()
    }

    fn end_batch(&mut self, observer: &mut impl BatchedObserver) {
        observer.on_batch_ended(self.bound.states());
        bubenzer::minimize(&mut self.graph, observer);
        observer.on_batch_minimized();
    }
}

impl Construction for Batched {
    fn add(&mut self, word: &str) -> Result<()> {
        self.add_word(word, &mut NullObserver)
    }

    fn finish(self: Box<Self>) -> Result<Dag> {
        renumber_minimal(&self.into_minimal(&mut NullObserver))
    }
}
