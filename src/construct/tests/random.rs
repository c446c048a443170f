//! Random automata as people write them, and what they accept by the definition.

use std::collections::BTreeSet;

use proptest::prelude::*;

use crate::automaton::{NamedAutomaton, NamedState, NamedTransition, StateId};

/// The alphabet, in the order of the code points.
pub const LETTERS: [char; 2] = ['0', '1'];

/// The most states of a deterministic automaton. With the dead state, words of this length tell any two apart.
pub const MAX_DFA_STATES: usize = 7;

/// The most states of a nondeterministic automaton.
const MAX_NFA_STATES: usize = 4;

/// States named from `A` on, without transitions.
fn named_states(finality: &[bool]) -> NamedAutomaton {
    let states = ('A'..).zip(finality).map(|(name, &is_final)| NamedState {
        name: name.into(),
        is_final,
    });
    NamedAutomaton {
        states: states.collect(),
        initial: vec![StateId(0)],
        alphabet: LETTERS.into(),
        transitions: Vec::new(),
    }
}

/// Deterministic automata, half of them complete. They may have unreachable and dead states.
pub fn dfas() -> impl Strategy<Value = NamedAutomaton> {
    (1..=MAX_DFA_STATES, any::<bool>()).prop_flat_map(|(count, is_complete)| {
        // A target past the last state stands for a missing transition.
        let bound = if is_complete { count } else { count + 2 };
        let finality = prop::collection::vec(any::<bool>(), count);
        let targets = prop::collection::vec(0..bound, count * LETTERS.len());
        (finality, targets).prop_map(move |(finality, targets)| {
            let mut automaton = named_states(&finality);
            for (cell, target) in targets.into_iter().enumerate() {
                if target < count {
                    automaton.transitions.push(NamedTransition {
                        source: StateId::from_index(cell / LETTERS.len()),
                        letter: Some(LETTERS[cell % LETTERS.len()]),
                        target: StateId::from_index(target),
                    });
                }
            }
            automaton
        })
    })
}

/// Automata with transitions on ε, several on one letter, and one or two initial states.
pub fn nfas() -> impl Strategy<Value = NamedAutomaton> {
    (1..=MAX_NFA_STATES).prop_flat_map(|count| {
        let state = || (0..count).prop_map(StateId::from_index);
        let letter = prop::option::weighted(0.85, prop::sample::select(&LETTERS[..]));
        let finality = prop::collection::vec(any::<bool>(), count);
        let initial = prop::collection::btree_set(state(), 1..=count.min(2));
        let transitions = prop::collection::btree_set((state(), letter, state()), 0..=3 * count);
        (finality, initial, transitions).prop_map(|(finality, initial, transitions)| {
            let mut automaton = named_states(&finality);
            automaton.initial = initial.into_iter().collect();
            for (source, letter, target) in transitions {
                automaton.transitions.push(NamedTransition {
                    source,
                    letter,
                    target,
                });
            }
            automaton
        })
    })
}

/// All words of up to `max_letters` letters: the shortest first, and then in the order of the letters.
pub fn all_words(max_letters: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut next = 0;
    while words[next].len() < max_letters {
        let longer = LETTERS.map(|letter| format!("{}{letter}", words[next]));
        words.extend(longer);
        next += 1;
    }
    words
}

/// Whether some path from one of `starts` reads `word` and ends in a final state.
pub fn accepts_from(automaton: &NamedAutomaton, starts: &[StateId], word: &str) -> bool {
    let mut seen = BTreeSet::new();
    let mut pending: Vec<(StateId, &str)> = starts.iter().map(|&state| (state, word)).collect();
    while let Some((state, rest)) = pending.pop() {
        if rest.is_empty() && automaton.states[state.index()].is_final {
            return true;
        }
        if !seen.insert((state, rest.len())) {
            continue;
        }
        for transition in &automaton.transitions {
            let after = match transition.letter {
                Some(letter) => rest.strip_prefix(letter),
                None => Some(rest),
            };
            if let Some(after) = after
                && transition.source == state
            {
                pending.push((transition.target, after));
            }
        }
    }
    false
}
