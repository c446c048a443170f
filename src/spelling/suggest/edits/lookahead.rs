//! The lookahead table: which letters can still follow each state of a dictionary.
//!
//! A letter of the query that cannot follow must be a mistake. Knowing that early is what the heuristic of the search
//! is made of, and it ends most hypotheses at once.

use super::letter_bits::{LetterBits, LetterSlot};
use crate::automaton::{Automaton, StateId};

/// The most entries in the table, which bounds its memory at 64 MB. Any letter is taken to follow a state past those.
const MAX_ENTRIES: usize = 1 << 22;

/// The letters that can follow one state. Both sets have [`LetterSlot::NO_LETTER`], since an edge that reads no letter
/// can be taken at any state. The default, with empty sets, marks an entry that is not filled in.
#[derive(Clone, Copy, Default)]
pub(super) struct LettersAhead {
    /// The letters of the state's own transitions.
    pub next: LetterBits,
    /// The letters that occur anywhere in the state's right language, without accent and case.
    pub anywhere: LetterBits,
}

impl LettersAhead {
    /// What is assumed of a state that nothing is known about. It is always safe, and prunes nothing.
    const ANYTHING: Self = Self {
        next: LetterBits::ALL,
        anywhere: LetterBits::ALL,
    };
}

/// The letters ahead of each state of one automaton.
pub(super) struct Lookahead {
    /// The entries by [`Automaton::transitions_key`].
    entries: Vec<LettersAhead>,
}

/// What the depth-first walk that fills the table has still to do.
enum LookaheadTask {
    /// Schedule this state's successors, unless the state has been seen.
    Enter(StateId),
    /// Fill in this state's entry, since those of its successors are done.
    Leave(StateId),
}

impl Lookahead {
    /// Fills the table in post-order, in one pass over `automaton`.
    pub fn new(automaton: &impl Automaton) -> Self {
        let mut lookahead = Self {
            entries: Vec::new(),
        };
        let mut tasks = vec![LookaheadTask::Enter(automaton.root())];
        while let Some(task) = tasks.pop() {
            match task {
                LookaheadTask::Enter(state) => {
                    if lookahead.claim_entry(automaton.transitions_key(state)) {
                        tasks.push(LookaheadTask::Leave(state));
                        let transitions = automaton.transitions(state);
                        tasks.extend(
                            transitions.map(|transition| LookaheadTask::Enter(transition.target)),
                        );
                    }
                }
                LookaheadTask::Leave(state) => {
                    let ahead = lookahead.gather_from_successors(automaton, state);
                    lookahead.entries[automaton.transitions_key(state)] = ahead;
                }
            }
        }
        lookahead
    }

    /// The letters that can follow `state`. `automaton` must be the one that the table was made for.
    #[inline]
    pub fn letters_ahead(&self, automaton: &impl Automaton, state: StateId) -> LettersAhead {
        let entry = self.entries.get(automaton.transitions_key(state));
        entry.copied().unwrap_or(LettersAhead::ANYTHING)
    }

    /// Marks the entry at `key` as seen. Returns `false` if it was seen before, or if the table has no room for it.
    fn claim_entry(&mut self, key: usize) -> bool {
        if key >= MAX_ENTRIES {
            return false;
        }
        if key >= self.entries.len() {
            self.entries.resize(key + 1, LettersAhead::default());
        }
        let is_new = self.entries[key].next.is_empty();
        if is_new {
            self.entries[key] = LettersAhead::ANYTHING;
        }
        is_new
    }

    /// Works out the entry of `state` from its transitions and the entries of their targets.
    fn gather_from_successors(&self, automaton: &impl Automaton, state: StateId) -> LettersAhead {
        let mut next = LetterBits::default();
        next.insert(LetterSlot::NO_LETTER);
        let mut later = LetterBits::default();
        for transition in automaton.transitions(state) {
            next.insert(LetterSlot::of(transition.letter));
            later = later.union(self.letters_ahead(automaton, transition.target).anywhere);
        }
        LettersAhead {
            next,
            anywhere: next.folded().union(later),
        }
    }
}
