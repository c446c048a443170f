//! What a lesson starts from and does, and the running of the real algorithms on it.

use std::collections::BTreeSet;

use super::method::Method;
use super::methods::numbering;
use super::recording::frame::Recording;
use super::recording::recorder::Recorder;
use crate::automaton::{CountedDag, Graph, Interner};
use crate::construct::{
    self, Algorithm, AnyConstruction, Change, MinimalGraph, NullObserver, StateBound,
};
use crate::construct::{bubenzer, carrasco_forcada, moore, revuz, sorted_cyclic, unsorted};
use crate::error::{Error, Result};
use crate::query::each_word;
use crate::text::{counted, grouped};
use crate::word::admit;

/// The most states that a lesson may have before it is minimized.
pub(crate) const MAX_STATES: usize = 300;
/// The most letters in all its words, and the most transitions in its automaton.
const MAX_LETTERS: usize = 5 * MAX_STATES;

#[derive(Clone, Debug, Default)]
pub(crate) struct Scenario {
    pub method: Method,
    /// Where it starts, if that is not the automaton of the `given` words.
    pub automaton: Option<Graph>,
    /// Words that the incremental methods have before the first step.
    pub given: Vec<String>,
    pub edits: Vec<(String, Change)>,
}

impl Scenario {
    pub fn of_words(
        method: Method,
        words: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Self> {
        let edits = words
            .into_iter()
            .map(|word| Ok((admit(word.as_ref())?.into(), Change::Add)))
            .collect::<Result<_>>()?;
        Ok(Self {
            method,
            edits,
            ..Self::default()
        })
    }

    pub fn is_cyclic(&self) -> bool {
        self.automaton.as_ref().is_some_and(Graph::is_cyclic)
    }

    /// The words that are there in the end, in the order in which they came, apart from those of `automaton`.
    pub fn words(&self) -> Vec<String> {
        let mut words = Vec::new();
        for (word, change) in self
            .given
            .iter()
            .map(|word| (word, Change::Add))
            .chain(self.edits.iter().map(|(word, change)| (word, *change)))
        {
            match change {
                Change::Add if !words.contains(word) => words.push(word.clone()),
                Change::Add => {}
                Change::Remove => words.retain(|other| other != word),
            }
        }
        words
    }

    /// The same end, with one more edit to be watched alone.
    pub fn then(&self, word: &str, change: Change) -> Result<Self> {
        let method = match self.method {
            Method::CarrascoForcada => self.method,
            _ if self.is_cyclic() => Method::CarrascoForcada,
            _ => Method::Unsorted,
        };
        let automaton = self.automaton.is_some().then(|| self.minimal_result());
        let given = if automaton.is_some() {
            Vec::new()
        } else {
            self.words()
        };
        Ok(Self {
            method,
            automaton,
            given,
            edits: vec![(admit(word)?.into(), change)],
        })
    }

    /// How many of the edits fit within the limits; none if even the start does not.
    pub fn edits_that_fit(&self) -> Option<usize> {
        let mut graph = self.automaton.clone().unwrap_or_default();
        let mut letters = graph.transition_count();
        let fits =
            |graph: &Graph, letters| graph.state_count() <= MAX_STATES && letters <= MAX_LETTERS;
        let starts = fits(&graph, letters);
        let words = self
            .given
            .iter()
            .chain(self.edits.iter().map(|(word, _)| word));
        let fitting = words.take_while(|word| {
            letters += word.chars().count().max(1);
            construct::insert(&mut graph, word, &mut NullObserver);
            fits(&graph, letters)
        });
        fitting
            .count()
            .checked_sub(self.given.len())
            .filter(|_| starts)
    }

    pub fn run(&self) -> Result<Recording> {
        let fitting = self.edits_that_fit();
        if fitting != Some(self.edits.len()) {
            let error = Error::limit(format!(
                "a lesson may have {MAX_STATES} states and {} letters, and this one has more",
                grouped(MAX_LETTERS)
            ));
            return Err(error.with_hint(
                fitting.map_or("start from a smaller automaton".into(), |count| {
                    format!("the first {} would fit", counted(count, "word"))
                }),
            ));
        }
        if self.is_cyclic() && !self.method.handles_cycles() {
            let error = Error::invalid(format!(
                "the automaton has a cycle, and {} needs one without",
                self.method.name()
            ));
            return Err(error.with_hint("moore, carrasco-forcada and sorted-cyclic handle cycles"));
        }
        Ok(match self.method {
            Method::Sorted => self.build(Algorithm::Sorted)?,
            Method::Batched => self.build(Algorithm::Batched)?,
            Method::Revuz => self.minimize(revuz::minimize),
            Method::Bubenzer => self.minimize(bubenzer::minimize),
            Method::Moore => self.minimize(moore::minimize),
            Method::Unsorted | Method::CarrascoForcada | Method::SortedCyclic => self.edit(),
            Method::Numbering => {
                let added = self
                    .edits
                    .iter()
                    .filter(|edit| edit.1 == Change::Add)
                    .map(|edit| &edit.0);
                let automaton = CountedDag::new(Interner::freeze(&self.minimal_result())?)?;
                let words = self.words();
                numbering::run(
                    &automaton,
                    added
                        .filter(|word| words.contains(word))
                        .map(String::as_str),
                )
            }
        })
    }

    /// The words in the order in which a construction from nothing takes them.
    pub(super) fn input(&self) -> Result<Vec<String>> {
        let mut words = self.words();
        if self.automaton.is_some() {
            words.clear();
            each_word(
                &CountedDag::new(Interner::freeze(&self.minimal_result())?)?,
                |index, word| {
                    words.push(word.to_owned());
                    if index as usize > MAX_STATES {
                        Err(Error::limit(
                            "the automaton has too many words to build it anew in a lesson",
                        ))
                    } else {
                        Ok(())
                    }
                },
            )?;
            Self::of_words(Method::Bubenzer, &words)?.run()?;
        }
        if self.method == Method::Sorted {
            words.sort();
        }
        Ok(words)
    }

    fn build(&self, algorithm: Algorithm) -> Result<Recording> {
        let words = self.input()?;
        let mut recorder = Recorder::new(self.method, &Graph::default());
        // Room for about half of the trie makes a few batches.
        let bound = StateBound::Growing((self.unminimized().state_count() / 2).max(4));
        let mut construction = AnyConstruction::new(algorithm, bound, &mut recorder);
        words.iter().try_for_each(|word| construction.add(word))?;
        construction.finish()?;
        Ok(recorder.finish())
    }

    fn minimize(&self, minimize: fn(&mut Graph, &mut Recorder)) -> Recording {
        let mut graph = self.unminimized();
        let mut recorder = Recorder::new(self.method, &graph);
        minimize(&mut graph, &mut recorder);
        recorder.finish()
    }

    fn edit(&self) -> Recording {
        let start = self.minimal_start();
        let mut recorder = Recorder::new(self.method, &start);
        let mut minimal = MinimalGraph::new(start, &mut recorder);
        for edits in self.edits.chunk_by(|a, b| {
            self.method == Method::SortedCyclic && (a.1, b.1) == (Change::Add, Change::Add)
        }) {
            match (self.method, &edits[0]) {
                (Method::Unsorted, (word, change)) => {
                    _ = unsorted::apply(&mut minimal, word, *change)
                }
                (Method::SortedCyclic, (_, Change::Add)) => {
                    sorted_cyclic::add_all(
                        &mut minimal,
                        edits
                            .iter()
                            .map(|edit| edit.0.as_str())
                            .collect::<BTreeSet<_>>(),
                    );
                }
                (_, (word, change)) => _ = carrasco_forcada::apply(&mut minimal, word, *change),
            }
        }
        recorder.finish()
    }

    /// The trie of the words; or the automaton as it was given, with the edits made.
    fn unminimized(&self) -> Graph {
        let has_removals = self.edits.iter().any(|edit| edit.1 == Change::Remove);
        let mut graph = match &self.automaton {
            Some(_) if has_removals => return self.minimal_result(),
            automaton => automaton.clone().unwrap_or_default(),
        };
        for word in &self.words() {
            construct::insert(&mut graph, word, &mut NullObserver);
        }
        graph
    }

    fn minimal_start(&self) -> Graph {
        let mut graph = self.automaton.clone().unwrap_or_default();
        for word in &self.given {
            construct::insert(&mut graph, word, &mut NullObserver);
        }
        moore::minimize(&mut graph, &mut NullObserver);
        graph
    }

    fn minimal_result(&self) -> Graph {
        let mut minimal = MinimalGraph::new(self.minimal_start(), NullObserver);
        for (word, change) in &self.edits {
            carrasco_forcada::apply(&mut minimal, word, *change);
        }
        minimal.graph
    }
}
