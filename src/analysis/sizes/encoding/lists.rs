//! An automaton as lists of transitions with coded labels, which is the input of each of the papers' techniques.

use super::listing::StorageListing;
use crate::automaton::{Automaton, Dag};
use crate::storage::{Alphabet, bits_for};
use crate::text::visible;

/// The code of the terminator letter. The letters of the alphabet are coded from 1.
pub const TERMINATOR: u32 = 0;

/// How the end of a word is marked. None of the techniques stores states, so none can have final states.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WordEnd {
    /// Each word is followed by [`TERMINATOR`].
    Terminator,
    /// The transition on the last letter of a word is marked as final.
    FinalTransition,
}

/// Identifies a state that has transitions, by the position of its list in [`TransitionLists::lists`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ListIndex(u32);

impl ListIndex {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A transition as the techniques store it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CodedTransition {
    /// The code of the letter in the alphabet, or [`TERMINATOR`].
    pub code: u32,
    /// Whether a word ends with this transition. It is never set under [`WordEnd::Terminator`].
    pub is_final: bool,
    /// The list of the target, or `None` if the target has no transitions.
    pub target: Option<ListIndex>,
}

impl CodedTransition {
    const TERMINATOR: Self = Self {
        code: TERMINATOR,
        is_final: false,
        target: None,
    };
}

/// The minimal automaton for one way of marking the end of a word.
pub struct TransitionLists {
    pub alphabet: Alphabet,
    /// A list for each state that has transitions, each after those of its successors. The initial state is last.
    pub lists: Vec<Vec<CodedTransition>>,
    /// No transition leads to the initial state, so none can be marked final for the empty word.
    pub has_empty_word: bool,
}

impl TransitionLists {
    pub fn new(dag: &Dag, word_end: WordEnd) -> Self {
        let alphabet = Alphabet::of(dag);
        // With final transitions, states that differ only in being final become one.
        let representatives = match word_end {
            WordEnd::FinalTransition => dag.first_with_same_transitions(),
            WordEnd::Terminator => dag.states().collect(),
        };

        let mut lists = Vec::new();
        let mut list_of_state: Vec<Option<ListIndex>> = Vec::new();
        for (state, representative) in dag.states().zip(representatives) {
            if state != representative {
                list_of_state.push(list_of_state[representative.index()]);
                continue;
            }

            let is_terminated = word_end == WordEnd::Terminator && dag.is_final(state);
            let terminator = is_terminated.then_some(CodedTransition::TERMINATOR);
            let transitions = dag.transitions(state).map(|transition| CodedTransition {
                code: alphabet.code(transition.letter),
                is_final: word_end == WordEnd::FinalTransition && dag.is_final(transition.target),
                target: list_of_state[transition.target.index()],
            });
            let list: Vec<_> = terminator.into_iter().chain(transitions).collect();

            if list.is_empty() {
                list_of_state.push(None);
            } else {
                list_of_state.push(Some(ListIndex(lists.len() as u32)));
                lists.push(list);
            }
        }

        Self {
            alphabet,
            lists,
            has_empty_word: dag.is_final(dag.root()),
        }
    }

    /// The list of the initial state, unless that has no transitions.
    pub fn root(&self) -> Option<ListIndex> {
        let last = self.lists.len().checked_sub(1)?;
        Some(ListIndex(last as u32))
    }

    pub fn transition_count(&self) -> usize {
        self.lists.iter().map(Vec::len).sum()
    }

    /// The length of the longest list.
    pub fn max_out_degree(&self) -> usize {
        self.lists.iter().map(Vec::len).max().unwrap_or(0)
    }

    /// The letter that has this `code`, as a listing shows it.
    pub fn letter(&self, code: u32) -> String {
        self.alphabet.letter(code).map_or("#".into(), visible)
    }

    /// A listing that has these `columns` and no rows yet, if the automaton is small enough to be read.
    pub fn start_listing(&self, columns: &[&'static str]) -> Option<StorageListing> {
        StorageListing::if_small(self.transition_count(), columns)
    }
}

/// The bits that are needed for the code of any letter of `alphabet`, or of the terminator.
pub fn label_bits(alphabet: &Alphabet) -> u32 {
    bits_for(alphabet.len() as u64)
}
