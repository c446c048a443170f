//! The automaton at one moment of a lesson.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use smallvec::SmallVec;

use crate::automaton::{Automaton, NamedAutomaton, StateId, Transition};
use crate::text::{printable, visible};

/// An automaton as a lesson shows it. Its states get their ids as they appear, and no id is used twice.
///
/// It may be nondeterministic. As an [`Automaton`] it shows its first initial state, and no ε-transition.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct AutomatonSnapshot {
    pub(super) initial: SmallVec<[StateId; 1]>,
    pub(super) states: BTreeMap<StateId, SnapshotState>,
    /// The name for each id that has been given out. A state that is gone keeps its last name.
    pub(super) names: Arc<Vec<Arc<str>>>,
    /// The letters in the order of the writer, if someone wrote the automaton down and named its states.
    pub(super) written_alphabet: Option<Arc<[char]>>,
}

/// A state of an [`AutomatonSnapshot`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct SnapshotState {
    pub is_final: bool,
    /// The transitions that read a letter, by letter and then by target.
    pub transitions: SmallVec<[Transition; 2]>,
    /// The targets of the ε-transitions, in order.
    pub epsilon_targets: Vec<StateId>,
}

/// A transition that reads a letter, together with the state that it leaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct SnapshotEdge {
    pub source: StateId,
    pub letter: char,
    pub target: StateId,
}

/// All the transitions from one state to another, which a drawing shows as one line.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct LabelledEdge {
    pub source: StateId,
    pub target: StateId,
    /// The letters in order. `None` is ε, and comes first.
    pub letters: Vec<Option<char>>,
}

impl LabelledEdge {
    /// The letters as `0,1`.
    pub fn label(&self) -> String {
        let letters = self
            .letters
            .iter()
            .map(|letter| letter.map_or("ε".into(), visible));
        letters.collect::<Vec<_>>().join(",")
    }
}

impl AutomatonSnapshot {
    /// The states, in the order of their ids. For an automaton that someone wrote down, that is the writer's order.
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
        let count = |state: &SnapshotState| state.transitions.len() + state.epsilon_targets.len();
        self.states.values().map(count).sum()
    }

    pub fn initial_states(&self) -> &[StateId] {
        &self.initial
    }

    pub fn is_initial(&self, state: StateId) -> bool {
        self.initial.contains(&state)
    }

    /// What `state` is called: the name that its writer gave it, `{A,E}` once it is merged, or else its number.
    pub fn name(&self, state: StateId) -> &str {
        self.names.get(state.index()).map_or("", |name| name)
    }

    /// Whether someone wrote the automaton down, so that its states have names of their own.
    pub fn is_named(&self) -> bool {
        self.written_alphabet.is_some()
    }

    /// The letters of the writer in their order, and then any others that a transition reads.
    pub fn alphabet(&self) -> Vec<char> {
        let mut alphabet = self
            .written_alphabet
            .as_deref()
            .unwrap_or_default()
            .to_vec();
        let mut others: BTreeSet<char> = self.letter_edges().map(|edge| edge.letter).collect();
        others.retain(|letter| !alphabet.contains(letter));
        alphabet.extend(others);
        alphabet
    }

    /// The states that `letter` leads to from `source`. `None` is ε.
    pub fn targets(&self, source: StateId, letter: Option<char>) -> Vec<StateId> {
        let moves = self.moves(source).filter(|&(read, _)| read == letter);
        moves.map(|(_, target)| target).collect()
    }

    /// The letter and the target of each transition that leaves `source`, with the ε-transitions first.
    fn moves(&self, source: StateId) -> impl Iterator<Item = (Option<char>, StateId)> {
        let state = self.states.get(&source).into_iter();
        let silent = state
            .flat_map(|state| &state.epsilon_targets)
            .map(|&target| (None, target));
        silent.chain(
            self.transitions(source)
                .map(|transition| (Some(transition.letter), transition.target)),
        )
    }

    /// One edge for each source and target that a transition joins, in the order of those.
    pub fn edges(&self) -> impl Iterator<Item = LabelledEdge> {
        self.states().flat_map(|source| {
            let mut by_target = BTreeMap::<StateId, Vec<Option<char>>>::new();
            for (letter, target) in self.moves(source) {
                by_target.entry(target).or_default().push(letter);
            }
            by_target
                .into_iter()
                .map(move |(target, letters)| LabelledEdge {
                    source,
                    target,
                    letters,
                })
        })
    }

    /// The transitions that read a letter, by source and then by letter.
    pub fn letter_edges(&self) -> impl Iterator<Item = SnapshotEdge> {
        self.states().flat_map(|source| {
            self.transitions(source)
                .map(move |Transition { letter, target }| SnapshotEdge {
                    source,
                    letter,
                    target,
                })
        })
    }

    pub fn has_epsilon_transitions(&self) -> bool {
        self.states
            .values()
            .any(|state| !state.epsilon_targets.is_empty())
    }

    /// Whether there is one initial state, no ε-transition, and at most one target for each state and letter.
    pub fn is_deterministic(&self) -> bool {
        let has_choice = |state: &SnapshotState| {
            state
                .transitions
                .windows(2)
                .any(|pair| pair[0].letter == pair[1].letter)
        };
        self.initial.len() == 1
            && !self.has_epsilon_transitions()
            && !self.states.values().any(has_choice)
    }

    /// The same automaton under the same names. Its states are in the same order, but have new ids.
    pub fn to_named(&self) -> NamedAutomaton {
        let mut named = NamedAutomaton::default();
        let mut copies = BTreeMap::new();
        for state in self.states() {
            copies.insert(
                state,
                named.add_state(self.name(state), self.is_final(state)),
            );
        }
        for source in self.states() {
            for (letter, target) in self.moves(source) {
                named.add_transition(copies[&source], letter, copies[&target]);
            }
        }
        named.initial = self.initial.iter().map(|state| copies[state]).collect();
        named.alphabet = self.alphabet();
        named
    }
}

impl From<&NamedAutomaton> for AutomatonSnapshot {
    /// A copy in which the states keep their ids.
    fn from(automaton: &NamedAutomaton) -> Self {
        let mut snapshot = Self::default();
        snapshot.replace_by(automaton);
        snapshot
    }
}

/// The edits by which the recorder replays events.
impl AutomatonSnapshot {
    /// Adds a state that is not final and has no transitions. Without a `name` it gets a number that is free.
    pub(in crate::lesson) fn add_state(&mut self, name: Option<&str>) -> StateId {
        let state = StateId::from_index(self.names.len());
        let name = name.map_or_else(|| self.free_number(), |name| printable(name).into_owned());
        Arc::make_mut(&mut self.names).push(name.into());
        self.states.insert(state, SnapshotState::default());
        state
    }

    /// The number of the next id, or the first after it that no state has had as its name.
    fn free_number(&self) -> String {
        let mut number = self.names.len();
        while self.is_named() && self.is_name_taken(&number.to_string()) {
            number += 1;
        }
        number.to_string()
    }

    /// `name`, with as many primes as make it differ from the name of every state so far.
    pub(in crate::lesson) fn free_name(&self, name: &str) -> String {
        let mut name = name.to_owned();
        while self.is_name_taken(&name) {
            name.push('\'');
        }
        name
    }

    fn is_name_taken(&self, name: &str) -> bool {
        self.names.iter().any(|taken| **taken == *name)
    }

    pub(super) fn rename(&mut self, state: StateId, name: &str) {
        Arc::make_mut(&mut self.names)[state.index()] = name.into();
    }

    /// Becomes a copy of `automaton` under new ids, and returns those in the order of its states.
    pub(super) fn replace_by(&mut self, automaton: &NamedAutomaton) -> Vec<StateId> {
        self.states.clear();
        self.set_alphabet(&automaton.alphabet);
        let mut ids = Vec::new();
        for state in &automaton.states {
            let id = self.add_state(Some(&state.name));
            self.set_final(id, state.is_final);
            ids.push(id);
        }
        self.initial = automaton
            .initial
            .iter()
            .map(|state| ids[state.index()])
            .collect();

        for transition in BTreeSet::from_iter(&automaton.transitions) {
            let target = ids[transition.target.index()];
            let source = self
                .states
                .entry(ids[transition.source.index()])
                .or_default();
            match transition.letter {
                Some(letter) => source.transitions.push(Transition { letter, target }),
                None => source.epsilon_targets.push(target),
            }
        }
        ids
    }

    pub(in crate::lesson) fn clear_transitions(&mut self, state: StateId) {
        self.states.entry(state).or_default().transitions.clear();
    }

    pub(in crate::lesson) fn set_alphabet(&mut self, letters: &[char]) {
        self.written_alphabet = Some(letters.into());
    }

    pub(super) fn set_root(&mut self, state: StateId) {
        self.initial = [state].into();
    }

    pub(super) fn set_final(&mut self, state: StateId, is_final: bool) {
        self.states.entry(state).or_default().is_final = is_final;
    }

    /// Makes `letter` lead from `source` to `target`, wherever it led before.
    pub(in crate::lesson) fn link(&mut self, source: StateId, letter: char, target: StateId) {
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
        if self.root() == state {
            self.set_root(twin);
        }
    }

    /// Deletes `state`, and the transitions that lead to it.
    pub(in crate::lesson) fn remove(&mut self, state: StateId) {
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
        self.initial.first().copied().unwrap_or_default()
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
