//! The algorithms on their own, timed, for the benchmark of the papers' claims.

use std::time::{Duration, Instant};

use clap::ValueEnum;

use crate::analysis::sizes::{SizeSurvey, Technique};
use crate::automaton::{Automaton, Graph};
use crate::construct::{
    self, Algorithm, AnyConstruction, Change, Event, MinimalGraph, NullObserver, Observer,
    StateBound,
};
use crate::construct::{bubenzer, carrasco_forcada, moore, revuz, sorted_cyclic};
use crate::dictionary::{Dictionary, Editor};
use crate::error::{Error, Result};
use crate::progress::Progress;

/// One run of an algorithm.
#[derive(Clone, Copy, Debug)]
pub struct Measured {
    /// How long it took.
    pub time: Duration,
    /// The most states at one time.
    pub peak: usize,
    /// The states at the end.
    pub states: usize,
}

fn timed<T>(work: impl FnOnce() -> T) -> (T, Duration) {
    let start = Instant::now();
    (work(), start.elapsed())
}

#[derive(Default)]
struct Census {
    states: usize,
    peak: usize,
}

impl Observer for Census {
    fn on(&mut self, event: Event) {
        match event {
            Event::Created { .. } | Event::Cloned { .. } => self.states += 1,
            Event::Merged { .. } | Event::Pruned { .. } => self.states -= 1,
            _ => {}
        }
        self.peak = self.peak.max(self.states);
    }
}

/// Builds with the algorithm that `build --algorithm` calls `name`: once for the time, and once to count states.
pub fn build_with(name: &str, words: &[&str]) -> Result<Measured> {
    fn build(algorithm: Algorithm, words: &[&str], observer: impl Observer) -> Result<usize> {
        let mut construction = AnyConstruction::new(algorithm, StateBound::default(), observer);
        words.iter().try_for_each(|word| construction.add(word))?;
        Ok(construction.finish()?.state_count())
    }
    let algorithm = Algorithm::from_str(name, true).map_err(Error::invalid)?;
    let mut census = Census::default();
    build(algorithm, words, &mut census)?;
    let (states, time) = timed(|| build(algorithm, words, NullObserver));
    Ok(Measured {
        time,
        peak: census.peak + 1,
        states: states?,
    })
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
        let ((), time) = timed(|| minimize(&mut graph, &mut NullObserver));
        Measured {
            time,
            peak: trie.state_count(),
            states: graph.state_count(),
        }
    })
}

/// Carrasco and Forcada's method, then Daciuk's of 2004, adding the sorted words `added` to the automaton of all
/// sequences of the words `given`. A blank parts the words of a sequence, which keeps it deterministic.
pub fn add_to_cyclic(given: &[&str], added: &[&str]) -> [Measured; 2] {
    let mut start = trie(given);
    bubenzer::minimize(&mut start, &mut NullObserver);
    for state in start.states() {
        if start.is_final(state) {
            start.link(state, ' ', start.root());
        }
    }
    moore::minimize(&mut start, &mut NullObserver);
    let one_by_one = |minimal: &mut MinimalGraph<NullObserver>, words: &[&str]| {
        words
            .iter()
            .for_each(|word| _ = carrasco_forcada::apply(minimal, word, Change::Add))
    };
    let sorted = |minimal: &mut MinimalGraph<NullObserver>, words: &[&str]| {
        _ = sorted_cyclic::add_all(minimal, words.iter().copied())
    };
    [one_by_one, sorted].map(|add| {
        let mut minimal = MinimalGraph::new(start.clone(), NullObserver);
        let ((), time) = timed(|| add(&mut minimal, added));
        Measured {
            time,
            peak: minimal.graph.capacity(),
            states: minimal.graph.state_count(),
        }
    })
}

/// The time to fold the binary automaton of `dictionary`, to write it, and to read it back.
pub fn fold(dictionary: &Dictionary) -> Result<Duration> {
    let survey = SizeSurvey::new(dictionary)?;
    let (size, time) = timed(|| {
        survey.measure(
            Technique::Binary {
                is_folded: true,
                is_bit_coded: false,
            },
            &Progress::default(),
        )
    });
    size.map(|_| time)
}

/// The time to prepare `dictionary` for edits, and then the mean time to add one of `words` and take a snapshot.
pub fn edit(dictionary: &Dictionary, words: &[&str]) -> Result<[Duration; 2]> {
    let (editor, first) = timed(|| Editor::new(dictionary));
    let (mut editor, mut shown) = (editor?, dictionary.clone());
    let (result, time) = timed(|| {
        words.iter().try_for_each(|word| {
            editor
                .apply(word, Change::Add)
                .map(|_| shown = editor.snapshot())
        })
    });
    result.map(|()| [first, time / words.len().max(1) as u32])
}
