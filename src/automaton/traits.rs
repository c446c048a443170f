//! The handful of operations on which every query is written.

use std::fmt;

use rustc_hash::FxHashMap;

/// A state. Only the automaton that gave out the id knows what the number means.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct StateId(pub u32);

impl StateId {
    pub fn at(index: usize) -> Self {
        Self(index as u32)
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl fmt::Display for StateId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Transition {
    pub letter: char,
    pub target: StateId,
}

/// A deterministic automaton that can be read.
pub(crate) trait Automaton {
    /// The initial state.
    fn root(&self) -> StateId;

    fn is_final(&self, state: StateId) -> bool;

    /// The transitions that leave `state`, in the order of their letters.
    fn transitions(&self, state: StateId) -> impl Iterator<Item = Transition>;

    fn step(&self, state: StateId, letter: char) -> Option<StateId> {
        self.transitions(state)
            .find(|transition| transition.letter == letter)
            .map(|transition| transition.target)
    }

    /// A small number that states share only if they have the same transitions, for tables about those.
    fn transitions_key(&self, state: StateId) -> usize {
        state.index()
    }

    /// The state that `letters` lead to from `state`.
    #[inline]
    fn walk(&self, mut state: StateId, letters: &str) -> Option<StateId> {
        for letter in letters.chars() {
            state = self.step(state, letter)?;
        }
        Some(state)
    }

    #[inline]
    fn accepts(&self, word: &str) -> bool {
        self.walk(self.root(), word)
            .is_some_and(|state| self.is_final(state))
    }
}

/// An initial state, with the number of words that it accepts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct InitialState {
    pub state: StateId,
    pub words: u64,
}

/// A transition with its place in the numbering.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct RankedTransition {
    pub letter: char,
    pub target: StateId,
    /// How many words of the source's right language come before those that take this transition.
    pub before: u64,
}

/// An acyclic automaton that knows how many words lie behind each transition.
pub(crate) trait Numbered: Automaton {
    /// How many words the initial state accepts.
    fn words(&self) -> u64;

    /// The transitions that leave `state`, in the order of their letters.
    fn ranked(&self, state: StateId) -> impl Iterator<Item = RankedTransition>;

    fn step_ranked(&self, state: StateId, letter: char) -> Option<RankedTransition> {
        self.ranked(state).find(|ranked| ranked.letter == letter)
    }

    /// The transition taken by word `index` of the right language of `state`.
    #[inline]
    fn toward(&self, state: StateId, index: u64) -> Option<RankedTransition> {
        self.ranked(state)
            .take_while(|ranked| ranked.before <= index)
            .last()
    }
}

/// The same automaton, read from another initial state.
pub(crate) struct Rooted<'a, A>(pub &'a A, pub InitialState);

impl<A: Automaton> Automaton for Rooted<'_, A> {
    fn root(&self) -> StateId {
        self.1.state
    }

    fn is_final(&self, state: StateId) -> bool {
        self.0.is_final(state)
    }

    fn transitions(&self, state: StateId) -> impl Iterator<Item = Transition> {
        self.0.transitions(state)
    }
}

impl<A: Numbered> Numbered for Rooted<'_, A> {
    fn words(&self) -> u64 {
        self.1.words
    }

    fn ranked(&self, state: StateId) -> impl Iterator<Item = RankedTransition> {
        self.0.ranked(state)
    }
}

/// The reachable states, nearest first, and the place of each in that order.
pub(crate) fn breadth_first(
    automaton: &impl Automaton,
) -> (Vec<StateId>, FxHashMap<StateId, usize>) {
    let mut states = vec![automaton.root()];
    let mut places = FxHashMap::from_iter([(automaton.root(), 0)]);
    let mut next = 0;
    while let Some(&state) = states.get(next) {
        for to in automaton.transitions(state) {
            places.entry(to.target).or_insert_with(|| {
                states.push(to.target);
                states.len() - 1
            });
        }
        next += 1;
    }
    (states, places)
}
