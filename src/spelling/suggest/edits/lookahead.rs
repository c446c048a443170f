//! Which letters still lie ahead of each state. A typed letter that does not must be a mistake, and knowing that
//! early ends most branches of the search at once.

use crate::automaton::{Automaton, StateId};
use crate::query::fold_letter;

/// States with higher keys are taken to have every letter ahead, which bounds the time and memory spent here.
const MAX_KEY: usize = 1 << 22;

/// The slot of the edges that read no letter. It is ahead of every state that has been visited.
pub(in crate::spelling) const NO_LETTER: usize = 31;

/// A letter's place in a set of 31. Letters that share one only make the search prune less.
#[inline]
pub(in crate::spelling) fn slot(letter: char) -> usize {
    fold_letter(letter) as usize % 31
}

/// The slots of the letters on a state's transitions, and of all those in its right language.
#[derive(Clone, Copy, Default)]
pub(in crate::spelling) struct Ahead {
    pub next: u32,
    pub ever: u32,
}

const ANYTHING: Ahead = Ahead {
    next: u32::MAX,
    ever: u32::MAX,
};

/// By the key of a state's transitions.
pub(in crate::spelling) struct Outlook(Vec<Ahead>);

impl Outlook {
    pub fn new(automaton: &impl Automaton) -> Self {
        let mut outlook = Self(Vec::new());
        let mut pending = vec![(automaton.root(), false)];
        while let Some((state, is_leaving)) = pending.pop() {
            let key = automaton.transitions_key(state);
            if is_leaving {
                let next = automaton
                    .transitions(state)
                    .fold(1 << NO_LETTER, |next, to| next | 1 << slot(to.letter));
                let ever = automaton.transitions(state).fold(next, |ever, to| {
                    ever | outlook.ahead(automaton, to.target).ever
                });
                outlook.0[key] = Ahead { next, ever };
            } else if key < MAX_KEY && outlook.0.get(key).is_none_or(|ahead| ahead.next == 0) {
                outlook
                    .0
                    .resize(outlook.0.len().max(key + 1), Ahead::default());
                outlook.0[key] = ANYTHING;
                pending.push((state, true));
                pending.extend(automaton.transitions(state).map(|to| (to.target, false)));
            }
        }
        outlook
    }

    #[inline]
    pub fn ahead(&self, automaton: &impl Automaton, state: StateId) -> Ahead {
        self.0
            .get(automaton.transitions_key(state))
            .copied()
            .unwrap_or(ANYTHING)
    }
}
