//! Makes a nondeterministic task whose subset construction can be done by hand, and leaves something to merge.

use super::random::Random;
use super::search::{Difficulty, climb, random_tree};
use crate::automaton::{NamedAutomaton, NamedTransition, StateId};
use crate::construct::{NullObserver, determinize};

/// The rounds with a split that the automaton of the subsets needs.
const ROUNDS: usize = 2;

/// There are more subsets than states, but at most this many for each.
const MAX_SUBSETS_FOR_A_STATE: usize = 2;

/// One attempt at a task of `size` states, all reachable and none dead. About half of the tasks have an ε-transition.
pub(super) fn attempt(
    size: usize,
    alphabet: &[char],
    random: &mut Random,
) -> Option<NamedAutomaton> {
    let mut start = NamedAutomaton::from_graph(&random_tree(size, alphabet, random));
    start.alphabet = alphabet.into();
    start.transitions.sort();
    if random.one_in(2) {
        let index = random.below(start.transitions.len());
        start.transitions[index].letter = None;
    }
    // With every leaf final no state is dead. The tree is never changed, so that stays true.
    for state in start.state_ids() {
        let is_leaf = has_empty_row(&start, state);
        start.states[state.index()].is_final |= is_leaf;
    }
    // With more final states, nearly every subset would be final.
    if start.states.iter().filter(|state| state.is_final).count() > size / 2 {
        return None;
    }

    let tree_size = start.transitions.len();
    climb(
        start,
        |automaton| change(automaton, tree_size, random),
        shortfall,
    )
}

/// Adds a transition, or removes one that comes after those of the tree.
fn change(automaton: &mut NamedAutomaton, tree_size: usize, random: &mut Random) {
    let added = automaton.transitions.len() - tree_size;
    if added > 0 && random.one_in(2) {
        automaton
            .transitions
            .remove(tree_size + random.below(added));
        return;
    }
    let states = Vec::from_iter(automaton.state_ids());
    let transition = NamedTransition {
        source: random.pick(&states),
        letter: Some(random.pick(&automaton.alphabet)),
        target: random.pick(&states),
    };
    if !automaton.transitions.contains(&transition) {
        automaton.transitions.push(transition);
    }
}

/// How far `automaton` is from being a good task.
fn shortfall(automaton: &NamedAutomaton) -> usize {
    let size = automaton.states.len();
    let subsets = determinize(automaton, MAX_SUBSETS_FOR_A_STATE * size, &mut NullObserver);
    let Some(graph) = subsets.ok().and_then(|subsets| subsets.to_graph()) else {
        return usize::MAX;
    };
    let difficulty = Difficulty::of(&graph);

    let missing_subsets = (size + 1).saturating_sub(difficulty.useful_states);
    let missing_merges = usize::from(difficulty.classes == difficulty.useful_states);
    let missing_rounds = ROUNDS.saturating_sub(difficulty.rounds);
    let unread_letters = automaton.alphabet.len() - automaton.letters_read().len();
    // Two final states without transitions would merge at first sight.
    let empty_rows = automaton
        .state_ids()
        .filter(|&state| has_empty_row(automaton, state));
    let extra_empty_rows = empty_rows.count().saturating_sub(1);
    missing_subsets + missing_merges + missing_rounds + unread_letters + extra_empty_rows
}

fn has_empty_row(automaton: &NamedAutomaton, state: StateId) -> bool {
    let mut transitions = automaton.transitions.iter();
    transitions.all(|transition| transition.source != state)
}
