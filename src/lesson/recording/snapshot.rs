//! The automaton at one moment of a lesson, and the descriptions of its states that sentences and panels show.

use std::collections::{BTreeMap, VecDeque};

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use crate::automaton::{Automaton, StateId, Transition};
use crate::text::{set_notation, visible};

/// An automaton as a lesson shows it. Its states are numbered as they appear, and no number is used twice.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct AutomatonSnapshot {
    pub(super) root: StateId,
    pub(super) states: BTreeMap<StateId, SnapshotState>,
}

/// A state of an [`AutomatonSnapshot`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct SnapshotState {
    pub is_final: bool,
    /// The transitions that leave the state, in the order of their letters.
    pub transitions: SmallVec<[Transition; 2]>,
}

/// A transition together with the state that it leaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct SnapshotEdge {
    pub source: StateId,
    pub letter: char,
    pub target: StateId,
}

impl AutomatonSnapshot {
    /// The states, in the order of their numbers.
    pub fn states(&self) -> impl Iterator<Item = StateId> {
        self.states.keys().copied()
    }

    pub fn has_state(&self, state: StateId) -> bool {
        self.states.contains_key(&state)
    }

    pub fn state_count(&self) -> usize {
        self.states.len()
    }

    pub fn transition_count(&self) -> usize {
        self.edges().count()
    }

    /// All transitions, by source and then by letter.
    pub fn edges(&self) -> impl Iterator<Item = SnapshotEdge> {
        self.states.iter().flat_map(|(&source, state)| {
            state
                .transitions
                .iter()
                .map(move |transition| SnapshotEdge {
                    source,
                    letter: transition.letter,
                    target: transition.target,
                })
        })
    }

    /// The shortest prefix that leads to `wanted`, by breadth-first search. An unreachable state has none.
    pub fn shortest_prefix(&self, wanted: StateId) -> Option<String> {
        let mut queue = VecDeque::from([(self.root, String::new())]);
        let mut seen = FxHashSet::default();
        while let Some((state, prefix)) = queue.pop_front() {
            if state == wanted {
                return Some(prefix);
            }
            for Transition { letter, target } in self.transitions(state) {
                if seen.insert(target) {
                    queue.push_back((target, format!("{prefix}{letter}")));
                }
            }
        }
        None
    }

    /// The `count` shortest words of the right language of `state`, by breadth-first search.
    fn shortest_words(&self, state: StateId, count: usize) -> Vec<String> {
        let mut words = Vec::new();
        let mut queue = VecDeque::from([(state, String::new())]);
        // No more ways to one state can matter than there are words to find.
        let mut arrivals = BTreeMap::<StateId, usize>::new();

        while words.len() < count
            && let Some((state, word)) = queue.pop_front()
        {
            for Transition { letter, target } in self.transitions(state) {
                let arrived = arrivals.entry(target).or_default();
                *arrived += 1;
                if *arrived <= count {
                    queue.push_back((target, format!("{word}{letter}")));
                }
            }
            if self.is_final(state) {
                words.push(word);
            }
        }
        words
    }
}

/// Descriptions.
impl AutomatonSnapshot {
    /// The size as `17 states, 20 transitions`, always in these words, for scripts to read.
    pub fn size_text(&self) -> String {
        let states = self.state_count();
        let transitions = self.transition_count();
        format!("{states} states, {transitions} transitions")
    }

    /// The `shown` shortest words of the right language of `state`, as `{ε, ed, ing, …}`.
    pub fn right_language_text(&self, state: StateId, shown: usize) -> String {
        // One word more tells whether the set needs its `…`.
        set_notation(&self.shortest_words(state, shown + 1), shown)
    }

    /// The finality and the transitions of `state`, as `final, e→4, s→5`.
    pub fn signature_text(&self, state: StateId) -> String {
        let mut parts = Vec::new();
        if self.is_final(state) {
            parts.push("final".to_owned());
        }
        for Transition { letter, target } in self.transitions(state) {
            parts.push(format!("{}→{target}", visible(letter)));
        }

        if parts.is_empty() {
            "nothing".into()
        } else {
            parts.join(", ")
        }
    }
}

/// The edits by which the recorder replays events.
impl AutomatonSnapshot {
    pub(super) fn set_final(&mut self, state: StateId, is_final: bool) {
        self.states.entry(state).or_default().is_final = is_final;
    }

    /// Makes `letter` lead from `source` to `target`, wherever it led before.
    pub(super) fn link(&mut self, source: StateId, letter: char, target: StateId) {
        let transitions = &mut self.states.entry(source).or_default().transitions;
        match transitions.binary_search_by_key(&letter, |transition| transition.letter) {
            Ok(index) => transitions[index].target = target,
            Err(index) => transitions.insert(index, Transition { letter, target }),
        }
    }

    /// Makes whatever leads to `state` lead to `twin`.
    pub(super) fn redirect(&mut self, state: StateId, twin: StateId) {
        for source in self.states.values_mut() {
            for transition in &mut source.transitions {
                if transition.target == state {
                    transition.target = twin;
                }
            }
        }
        if self.root == state {
            self.root = twin;
        }
    }

    /// Deletes `state`, and the transitions that lead to it.
    pub(super) fn remove(&mut self, state: StateId) {
        self.states.remove(&state);
        for source in self.states.values_mut() {
            source
                .transitions
                .retain(|transition| transition.target != state);
        }
    }
}

impl Automaton for AutomatonSnapshot {
    fn root(&self) -> StateId {
        self.root
    }

    fn is_final(&self, state: StateId) -> bool {
        self.states.get(&state).is_some_and(|state| state.is_final)
    }

    fn transitions(&self, state: StateId) -> impl Iterator<Item = Transition> {
        self.states
            .get(&state)
            .into_iter()
            .flat_map(|state| state.transitions.iter().copied())
    }
}
