//! The automaton at one moment of a lesson. Its states are numbered as they appear, and no number is used twice.

use std::collections::{BTreeMap, VecDeque};

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use crate::automaton::{Automaton, StateId, Transition};
use crate::text::{as_set, visible};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct AutomatonSnapshot {
    pub root: StateId,
    pub states: BTreeMap<StateId, State>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct State {
    pub is_final: bool,
    pub transitions: SmallVec<[Transition; 2]>,
}

impl AutomatonSnapshot {
    /// Each transition with its source.
    pub fn edges(&self) -> impl Iterator<Item = (StateId, Transition)> {
        self.states
            .iter()
            .flat_map(|(&source, state)| state.transitions.iter().map(move |&to| (source, to)))
    }

    /// `17 states, 20 transitions`, always in these words, for scripts to read.
    pub fn size(&self) -> String {
        format!(
            "{} states, {} transitions",
            self.states.len(),
            self.edges().count()
        )
    }

    pub(super) fn link(&mut self, source: StateId, letter: char, target: StateId) {
        let transitions = &mut self.states.entry(source).or_default().transitions;
        transitions.retain(|to| to.letter != letter);
        transitions.insert(
            transitions.partition_point(|to| to.letter < letter),
            Transition { letter, target },
        );
    }

    /// Deletes `state`. What led to it leads to `heir`, or nowhere.
    pub(super) fn remove(&mut self, state: StateId, heir: Option<StateId>) {
        self.states.remove(&state);
        for other in self.states.values_mut() {
            other
                .transitions
                .retain(|to| to.target != state || heir.map(|heir| to.target = heir).is_some());
        }
        self.root = heir.filter(|_| self.root == state).unwrap_or(self.root);
    }

    /// The shortest words of the right language of `state`, as `{ε, ed, ing, …}`.
    pub fn language(&self, state: StateId, shown: usize) -> String {
        let mut pending = VecDeque::from([(state, String::new())]);
        let mut words = Vec::new();
        // No more ways to one state can matter than there are words to find.
        let mut arrivals = BTreeMap::<StateId, usize>::new();
        while let Some((state, word)) = pending.pop_front().filter(|_| words.len() <= shown) {
            for to in self.transitions(state) {
                let arrivals = arrivals.entry(to.target).or_default();
                *arrivals += 1;
                pending.extend(
                    (*arrivals <= shown + 1).then(|| (to.target, format!("{word}{}", to.letter))),
                );
            }
            words.extend(self.is_final(state).then_some(word));
        }
        as_set(&words, shown)
    }

    /// The shortest prefix that leads to `wanted`.
    pub fn prefix(&self, wanted: StateId) -> Option<String> {
        let mut pending = VecDeque::from([(self.root, String::new())]);
        let mut seen = FxHashSet::default();
        while let Some((state, prefix)) = pending.pop_front() {
            if state == wanted {
                return Some(prefix);
            }
            pending.extend(
                self.transitions(state)
                    .filter(|to| seen.insert(to.target))
                    .map(|to| (to.target, format!("{prefix}{}", to.letter))),
            );
        }
        None
    }

    /// The finality and the transitions of `state`, as `final, e→4, s→5`.
    pub fn signature(&self, state: StateId) -> String {
        let transitions = self
            .transitions(state)
            .map(|to| format!("{}→{}", visible(to.letter), to.target));
        let parts: Vec<String> = self
            .is_final(state)
            .then(|| "final".into())
            .into_iter()
            .chain(transitions)
            .collect();
        if parts.is_empty() {
            "nothing".into()
        } else {
            parts.join(", ")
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
