//! Construction in batches (Lucchesi and Kowaltowski 1992): fill the memory with words, minimize, and repeat.

use crate::automaton::Graph;
use crate::construct::event::{Event, Observer};
use crate::construct::minimize::bubenzer;
use crate::construct::path;
use crate::error::{Error, Result};
use crate::text::grouped;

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
        Self::Growing(100_000)
    }
}

pub(crate) struct Batched<O> {
    graph: Graph,
    bound: StateBound,
    observer: O,
}

impl<O: Observer> Batched<O> {
    pub fn new(bound: StateBound, observer: O) -> Self {
        Self {
            graph: Graph::default(),
            bound,
            observer,
        }
    }

    pub fn add(&mut self, word: &str) -> Result<()> {
        // Each letter takes at most one new state or clone.
        let needed = |graph: &Graph| graph.state_count() + word.chars().count();
        if needed(&self.graph) > self.limit() {
            self.minimize();
            match &mut self.bound {
                StateBound::Growing(limit) => *limit = (needed(&self.graph) * 3 / 2).max(*limit),
                StateBound::Fixed(limit) if needed(&self.graph) > *limit => {
                    let cause = format!(
                        "even minimized, the automaton does not fit in {} states",
                        grouped(limit)
                    );
                    return Err(
                        Error::limit(cause).with_hint("raise --max-states, or leave it out")
                    );
                }
                StateBound::Fixed(_) => {}
            }
        }
        path::insert(&mut self.graph, word, &mut self.observer);
        Ok(())
    }

    pub fn finish(mut self) -> Graph {
        self.minimize();
        self.graph
    }

    fn limit(&self) -> usize {
        let (StateBound::Fixed(limit) | StateBound::Growing(limit)) = self.bound;
        limit
    }

    fn minimize(&mut self) {
        self.observer.on(Event::BatchEnded {
            bound: self.limit(),
        });
        bubenzer::minimize(&mut self.graph, &mut self.observer);
    }
}
