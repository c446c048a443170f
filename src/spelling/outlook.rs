//! Which letters still lie ahead of each state. A typed letter that does not must be a mistake, and knowing that
//! early ends most branches of the search at once.

use crate::automaton::{Automaton, StateId};
use crate::query::fold_letter;

/// States with higher ids are taken to have every letter ahead, which bounds the time and memory spent here.
const MAX_ID: usize = 1 << 23;
const VISITED: u32 = 1 << 31;

/// A letter's place in a set of 31. Letters that share one only make the search prune less.
#[inline]
pub(super) fn slot(letter: char) -> usize {
    fold_letter(letter) as usize % 31
}

/// By state id, the slots of the letters in its right language.
pub(super) struct Outlook(Vec<u32>);

impl Outlook {
    pub fn new(automaton: &impl Automaton) -> Self {
        let mut outlook = Self(Vec::new());
        let mut pending = vec![(automaton.root(), false)];
        while let Some((state, is_leaving)) = pending.pop() {
            if is_leaving {
                let letters = automaton.transitions(state).map(|to| 1 << slot(to.letter) | outlook.ahead(to.target));
                outlook.0[state.index()] = letters.fold(VISITED, |all, some| all | some);
            } else if state.index() < MAX_ID && outlook.0.get(state.index()).is_none_or(|&letters| letters == 0) {
                outlook.0.resize(outlook.0.len().max(state.index() + 1), 0);
                outlook.0[state.index()] = u32::MAX;
                pending.push((state, true));
                pending.extend(automaton.transitions(state).map(|to| (to.target, false)));
            }
        }
        outlook
    }

    #[inline]
    pub fn ahead(&self, state: StateId) -> u32 {
        self.0.get(state.index()).copied().unwrap_or(u32::MAX)
    }
}
