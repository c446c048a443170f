//! The algorithms on their own, timed, for the benchmark of the papers' claims.

use std::time::{Duration, Instant};

use crate::analysis::sizes::{SizeSurvey, Technique};
use crate::automaton::{Automaton, Graph};
use crate::construct::incremental::batched::Batched;
use crate::construct::incremental::{carrasco_forcada, sorted_cyclic, unsorted};
use crate::construct::minimize::{bubenzer, moore, revuz};
use crate::construct::{
    self, Change, Event, MinimalGraph, NullObserver, Observer, SortedConstruction, StateBound,
};
use crate::dictionary::{Dictionary, Editor};
use crate::error::{Error, Result};
use crate::lesson::{Constructor, Method};
use crate::progress::Progress;

/// One run of an algorithm.
#[derive(Clone, Copy, Debug)]
pub struct Measured {
    /// How long it took.
    pub time: Duration,
    /// The most states at one time.
    pub peak_states: usize,
    /// The states at the end.
    pub states: usize,
}

/// The cost of editing a dictionary in place.
#[derive(Clone, Copy, Debug)]
pub struct EditTimes {
    /// The time to prepare the dictionary, which the first edit pays.
    pub preparation: Duration,
    /// The mean time to add a word and take a snapshot.
    pub each_edit: Duration,
}

/// Counts the states that an algorithm holds, from its events.
struct StateCounter {
    states: usize,
    peak: usize,
}

impl Observer for StateCounter {
    fn on(&mut self, event: Event) {
        match event {
            Event::Created { .. } | Event::Cloned { .. } => self.states += 1,
            Event::Merged { .. } | Event::Pruned { .. } => self.states -= 1,
            _ => {}
        }
        self.peak = self.peak.max(self.states);
    }
}

/// Builds from sorted `words` with the algorithm that `build --algorithm` calls `name`.
pub fn build_with(name: &str, words: &[&str]) -> Result<Measured> {
    let peak_states = peak_states(name, words)?;
    let build = Method::named(name).and_then(|method| method.build);
    let build = build.ok_or_else(|| Error::unknown_name("construction", name))?;

    let start = Instant::now();
    let states = build_and_count(build.constructor, words)?;
    Ok(Measured {
        time: start.elapsed(),
        peak_states,
        states,
    })
}

/// Builds the minimal automaton of sorted `words`, and returns how many states it has.
fn build_and_count(constructor: Constructor, words: &[&str]) -> Result<usize> {
    let mut construction = match constructor {
        Constructor::BuiltIn => return Ok(build_sorted(words, NullObserver)),
        Constructor::Plain(start) => start(),
        Constructor::Bounded(start) => start(StateBound::default()),
    };
    for word in words {
        construction.add(word)?;
    }
    Ok(construction.finish()?.state_count())
}

/// Builds with the sorted construction, and returns how many states the result has.
fn build_sorted(words: &[&str], observer: impl Observer) -> usize {
    let mut construction = SortedConstruction::new(observer);
    for word in words {
        construction.add(word);
    }
    construction.finish().state_count()
}

/// The most states that the algorithm called `name` holds at one time. Finding that takes a run of its own.
fn peak_states(name: &str, words: &[&str]) -> Result<usize> {
    match name {
        "sorted" => {
            // No event creates the initial state.
            let mut counter = StateCounter { states: 1, peak: 1 };
            build_sorted(words, &mut counter);
            Ok(counter.peak)
        }
        "unsorted" => {
            let mut minimal = MinimalGraph::new(Graph::default(), NullObserver);
            for word in words {
                unsorted::apply(&mut minimal, word, Change::Add);
            }
            Ok(minimal.graph.capacity())
        }
        "batched" => {
            let mut batched = Batched::new(StateBound::default());
            for word in words {
                batched.add_word(word, &mut NullObserver)?;
            }
            Ok(batched.into_minimal(&mut NullObserver).capacity())
        }
        "revuz" | "bubenzer" | "moore" => Ok(trie(words).state_count()),
        _ => Err(Error::unknown_name("measured algorithm", name)),
    }
}

fn trie(words: &[&str]) -> Graph {
    let mut trie = Graph::default();
    for word in words {
        construct::insert(&mut trie, word, &mut NullObserver);
    }
    trie
}

/// Revuz's method, then Bubenzer's, on the trie of `words`. Making the trie is not timed.
pub fn minimize_trie(words: &[&str]) -> [Measured; 2] {
    let trie = trie(words);
    [revuz::minimize, bubenzer::minimize].map(|minimize| {
        let mut graph = trie.clone();
        let start = Instant::now();
        minimize(&mut graph, &mut NullObserver);
        Measured {
            time: start.elapsed(),
            peak_states: trie.state_count(),
            states: graph.state_count(),
        }
    })
}

/// Carrasco and Forcada's method, then Daciuk's of 2004, adding the sorted words `added` to the automaton of all
/// sequences of the words `given`.
pub fn add_to_cyclic(given: &[&str], added: &[&str]) -> [Measured; 2] {
    let sequences = sequences_of(given);
    [add_one_by_one, add_in_order].map(|add| {
        let mut minimal = MinimalGraph::new(sequences.clone(), NullObserver);
        let start = Instant::now();
        add(&mut minimal, added);
        Measured {
            time: start.elapsed(),
            peak_states: minimal.graph.capacity(),
            states: minimal.graph.state_count(),
        }
    })
}

/// The minimal automaton of all sequences of `words`. They are separated by spaces, which keeps it deterministic.
fn sequences_of(words: &[&str]) -> Graph {
    let mut graph = trie(words);
    bubenzer::minimize(&mut graph, &mut NullObserver);
    for state in graph.states() {
        if graph.is_final(state) {
            graph.link(state, ' ', graph.root());
        }
    }
    moore::minimize(&mut graph, &mut NullObserver);
    graph
}

fn add_one_by_one(minimal: &mut MinimalGraph<NullObserver>, words: &[&str]) {
    for word in words {
        carrasco_forcada::apply(minimal, word, Change::Add);
    }
}

fn add_in_order(minimal: &mut MinimalGraph<NullObserver>, words: &[&str]) {
    sorted_cyclic::add_all(minimal, words.iter().copied());
}

/// The time to fold the binary automaton of `dictionary`, to write it, and to read it back.
pub fn fold(dictionary: &Dictionary) -> Result<Duration> {
    let survey = SizeSurvey::new(dictionary)?;
    let technique = Technique::Binary {
        is_folded: true,
        is_bit_coded: false,
    };

    let start = Instant::now();
    survey.measure(technique, &Progress::default())?;
    Ok(start.elapsed())
}

/// Adds `words` to `dictionary` one at a time, as the explorer does.
pub fn edit(dictionary: &Dictionary, words: &[&str]) -> Result<EditTimes> {
    let start = Instant::now();
    let mut editor = Editor::new(dictionary)?;
    let preparation = start.elapsed();

    // The explorer holds the last snapshot during the next edit, which then cannot reuse what they share.
    let mut shown = dictionary.clone();
    let start = Instant::now();
    for word in words {
        editor.apply(word, Change::Add)?;
        shown = editor.snapshot();
    }
    let each_edit = start.elapsed() / words.len().max(1) as u32;
    drop(shown);

    Ok(EditTimes {
        preparation,
        each_edit,
    })
}
