//! The ways to build a minimal automaton from words, behind one interface.

use super::construction::Construction;
use super::event::{Change, NullObserver, Observer};
use super::incremental::batched::{Batched, StateBound};
use super::incremental::minimal::MinimalGraph;
use super::incremental::sorted::Sorted;
use super::{bubenzer, moore, path, revuz, unsorted};
use crate::automaton::{Dag, Graph, Interner};
use crate::error::{Error, Result};
use crate::text::quoted;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum Algorithm {
    /// Daciuk's construction from sorted words; sorts first when it must
    #[default]
    Sorted,
    /// Daciuk's construction in any order, minimal after every word
    Unsorted,
    /// A trie, minimized level by level with a radix sort
    Revuz,
    /// A trie, minimized in one depth-first pass
    Bubenzer,
    /// Lucchesi and Kowaltowski's fill, minimize, repeat
    Batched,
    /// A trie, minimized by partition refinement
    Moore,
}

#[cfg(test)]
impl Algorithm {
    pub const ALL: [Self; 6] = [
        Self::Sorted,
        Self::Unsorted,
        Self::Revuz,
        Self::Bubenzer,
        Self::Batched,
        Self::Moore,
    ];
}

/// A build in progress.
pub(crate) enum AnyConstruction<O> {
    Sorted(Sorted<O>),
    Unsorted(MinimalGraph<O>),
    Batched(Batched<O>),
    Trie {
        trie: Graph,
        minimize: fn(&mut Graph, &mut O),
        observer: O,
    },
}

impl<O: Observer> AnyConstruction<O> {
    pub fn new(algorithm: Algorithm, bound: StateBound, observer: O) -> Self {
        let minimize = match algorithm {
            Algorithm::Sorted => return Self::Sorted(Sorted::new(observer)),
            Algorithm::Unsorted => {
                return Self::Unsorted(MinimalGraph::new(Graph::default(), observer));
            }
            Algorithm::Batched => return Self::Batched(Batched::new(bound, observer)),
            Algorithm::Revuz => revuz::minimize,
            Algorithm::Bubenzer => bubenzer::minimize,
            Algorithm::Moore => moore::minimize,
        };
        Self::Trie {
            trie: Graph::default(),
            minimize,
            observer,
        }
    }

    pub fn add(&mut self, word: &str) -> Result<()> {
        match self {
            Self::Sorted(sorted) => {
                if sorted.add(word).is_lt() {
                    return Err(Error::invalid(format!("{} is out of order", quoted(word))));
                }
            }
            Self::Unsorted(minimal) => _ = unsorted::apply(minimal, word, Change::Add),
            Self::Batched(batched) => batched.add(word)?,
            Self::Trie { trie, observer, .. } => path::insert(trie, word, observer),
        }
        Ok(())
    }

    /// The minimal automaton, with its states in the one order that makes all algorithms write the same file.
    pub fn finish(self) -> Result<Dag> {
        let graph = match self {
            Self::Sorted(sorted) => return Ok(sorted.finish()),
            Self::Unsorted(minimal) => minimal.graph,
            Self::Batched(batched) => batched.finish(),
            Self::Trie {
                mut trie,
                minimize,
                mut observer,
            } => {
                minimize(&mut trie, &mut observer);
                trie
            }
        };
        let dag = Interner::freeze(&graph)?;
        assert_eq!(
            dag.state_count(),
            graph.state_count(),
            "the algorithm must leave nothing for renumbering to merge"
        );
        Ok(dag)
    }
}

impl Construction for AnyConstruction<NullObserver> {
    fn add(&mut self, word: &str) -> Result<()> {
        AnyConstruction::add(self, word)
    }

    fn finish(self: Box<Self>) -> Result<Dag> {
        AnyConstruction::finish(*self)
    }
}
