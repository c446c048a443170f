//! Brzozowski's minimization (1962): reverse and determinize, twice. The automaton need not be deterministic.
//!
//! Reverse a deterministic automaton whose states are all reachable, and no word is accepted from two of its states,
//! while some word is accepted from each. So different subsets of them accept different words, and the subset
//! construction makes no two equivalent states. The first pass makes such an automaton, for the reversed words. It may
//! have exponentially many states.

use crate::automaton::NamedAutomaton;
use crate::construct::event::NullObserver;
use crate::construct::subset::{SubsetObserver, determinize};
use crate::error::Result;

/// What Brzozowski's algorithm reports beyond the steps of its two subset constructions.
pub(crate) trait BrzozowskiObserver: SubsetObserver {
    /// The automaton has been reversed. The subsets that follow are of the states of `reversed`.
    fn on_reversed(&mut self, _reversed: &NamedAutomaton) {}

    /// The first pass has ended in `renamed`, whose subsets have been given short names.
    fn on_renamed(&mut self, _renamed: &NamedAutomaton) {}
}

impl BrzozowskiObserver for NullObserver {}

/// The minimal automaton, without a dead state. It fails if a pass makes more than `max_states` subsets.
pub(crate) fn minimize(
    automaton: &NamedAutomaton,
    max_states: usize,
    observer: &mut impl BrzozowskiObserver,
) -> Result<NamedAutomaton> {
    let reversed = reverse(automaton);
    observer.on_reversed(&reversed);
    let mut backwards = determinize(&reversed, max_states, observer)?;
    rename(&mut backwards, unused_prefix(automaton));
    observer.on_renamed(&backwards);

    let reversed = reverse(&backwards);
    observer.on_reversed(&reversed);
    determinize(&reversed, max_states, observer)
}

/// The automaton of the reversed words: each transition is turned round, and initial and final states change roles.
fn reverse(automaton: &NamedAutomaton) -> NamedAutomaton {
    let mut reversed = NamedAutomaton {
        alphabet: automaton.alphabet.clone(),
        ..NamedAutomaton::default()
    };
    for state in automaton.state_ids() {
        reversed.add_state(automaton.name(state), automaton.initial.contains(&state));
        if automaton.is_final(state) {
            reversed.initial.push(state);
        }
    }
    for transition in &automaton.transitions {
        reversed.add_transition(transition.target, transition.letter, transition.source);
    }
    reversed
}

/// Names the states like `R1`, so that the subsets of the second pass are not sets of sets.
fn rename(automaton: &mut NamedAutomaton, prefix: char) {
    for (index, state) in automaton.states.iter_mut().enumerate() {
        state.name = format!("{prefix}{}", index + 1);
    }
}

/// A capital with which no name in `automaton` starts, if there is one.
fn unused_prefix(automaton: &NamedAutomaton) -> char {
    let is_used = |prefix: char| {
        let mut states = automaton.states.iter();
        states.any(|state| state.name.starts_with(prefix))
    };
    ('R'..='Z').find(|&prefix| !is_used(prefix)).unwrap_or('R')
}
