//! Random recipes, and answers by brute force that share no code with what they test.

use std::collections::{BTreeSet, VecDeque};

use proptest::prelude::*;

use crate::automaton::{NamedAutomaton, StateId};
use crate::lesson::exercises::{TaskKind, TaskRecipe};

pub type StateSet = BTreeSet<StateId>;

pub fn recipe(seed: u64, kind: TaskKind, size: usize, alphabet: &str) -> TaskRecipe {
    TaskRecipe {
        seed,
        kind,
        size,
        alphabet: alphabet.chars().collect(),
        has_unreachable_state: false,
    }
}

/// Recipes of both kinds, for tasks that are small enough for brute force.
pub fn recipes() -> impl Strategy<Value = TaskRecipe> {
    let kinds = prop::sample::select(vec![TaskKind::Dfa, TaskKind::Nfa]);
    let alphabets = prop::sample::select(vec!["a", "01", "ba", "xyç"]);
    (any::<u64>(), kinds, 0..5_usize, alphabets, any::<bool>()).prop_map(
        |(seed, kind, extra_states, alphabet, has_unreachable_state)| TaskRecipe {
            has_unreachable_state,
            ..recipe(seed, kind, kind.sizes().start() + extra_states, alphabet)
        },
    )
}

fn moved(automaton: &NamedAutomaton, states: &StateSet, letter: Option<char>) -> StateSet {
    let transitions = automaton.transitions.iter();
    let taken = transitions.filter(|next| next.letter == letter && states.contains(&next.source));
    taken.map(|next| next.target).collect()
}

fn closure(automaton: &NamedAutomaton, mut states: StateSet) -> StateSet {
    loop {
        let further = moved(automaton, &states, None);
        if further.is_subset(&states) {
            return states;
        }
        states.extend(further);
    }
}

pub fn start(automaton: &NamedAutomaton) -> StateSet {
    closure(automaton, automaton.initial.iter().copied().collect())
}

fn step(automaton: &NamedAutomaton, states: &StateSet, letter: char) -> StateSet {
    closure(automaton, moved(automaton, states, Some(letter)))
}

fn has_final(automaton: &NamedAutomaton, states: &StateSet) -> bool {
    states.iter().any(|&state| automaton.is_final(state))
}

pub fn accepts(automaton: &NamedAutomaton, word: &str) -> bool {
    let read = |states, letter| step(automaton, &states, letter);
    has_final(automaton, &word.chars().fold(start(automaton), read))
}

/// The sets of states, other than the empty one, in which a word can leave `automaton`.
pub fn reachable_sets(automaton: &NamedAutomaton) -> Vec<StateSet> {
    let mut found = BTreeSet::new();
    let mut pending = vec![start(automaton)];
    while let Some(states) = pending.pop() {
        if !states.is_empty() && found.insert(states.clone()) {
            pending.extend(
                automaton
                    .alphabet
                    .iter()
                    .map(|&letter| step(automaton, &states, letter)),
            );
        }
    }
    Vec::from_iter(found)
}

/// The length of the shortest word that is accepted from only one of two sets of states.
pub fn separating_length(
    left: &NamedAutomaton,
    left_states: &StateSet,
    right: &NamedAutomaton,
    right_states: &StateSet,
) -> Option<usize> {
    let mut seen = BTreeSet::new();
    let mut queue = VecDeque::from([(left_states.clone(), right_states.clone(), 0)]);
    while let Some((lefts, rights, length)) = queue.pop_front() {
        if has_final(left, &lefts) != has_final(right, &rights) {
            return Some(length);
        }
        if seen.insert((lefts.clone(), rights.clone())) {
            for &letter in &left.alphabet {
                queue.push_back((
                    step(left, &lefts, letter),
                    step(right, &rights, letter),
                    length + 1,
                ));
            }
        }
    }
    None
}

/// [`separating_length`] for each pair of the [`reachable_sets`].
pub fn separating_lengths(automaton: &NamedAutomaton) -> Vec<Option<usize>> {
    let sets = reachable_sets(automaton);
    let mut lengths = Vec::new();
    for (index, left) in sets.iter().enumerate() {
        for right in &sets[..index] {
            lengths.push(separating_length(automaton, left, automaton, right));
        }
    }
    lengths
}
