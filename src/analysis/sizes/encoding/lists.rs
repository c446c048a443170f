//! What the techniques have in common: the lists of transitions that they store, and the result.

use super::bits::BitWriter;
use super::listing::StorageListing;
use crate::automaton::{Automaton, Dag};
use crate::error::Result;
use crate::storage::{Alphabet, Breakdown, Reader, bits_for};
use crate::text::visible;

/// The code of the terminator letter.
pub const TERMINATOR: u32 = 0;

/// Tells whether a word is in, by the bytes of one technique.
pub type Recognizer = Box<dyn Fn(&str) -> bool>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CodedTransition {
    pub code: u32,
    pub is_final: bool,
    /// The list of the target; none if it has no transitions.
    pub target: Option<u32>,
}

/// The states that have transitions, successors first. The last is the initial state.
pub struct TransitionLists {
    pub alphabet: Alphabet,
    pub lists: Vec<Vec<CodedTransition>>,
    pub has_empty_word: bool,
}

impl TransitionLists {
    /// Words end in a final transition, or else in the terminator letter.
    pub fn new(dag: &Dag, final_transitions: bool) -> Self {
        let (alphabet, mut lists, mut ids) = (Alphabet::of(dag), Vec::new(), Vec::new());
        let firsts = if final_transitions {
            dag.first_with_same_transitions()
        } else {
            dag.states().collect()
        };
        for (state, first) in dag.states().zip(firsts) {
            let end = (!final_transitions && dag.is_final(state)).then_some(CodedTransition {
                code: TERMINATOR,
                is_final: false,
                target: None,
            });
            let arcs = dag.transitions(state).map(|to| CodedTransition {
                code: alphabet.code(to.letter),
                is_final: final_transitions && dag.is_final(to.target),
                target: ids[to.target.index()],
            });
            let list: Vec<CodedTransition> = end.into_iter().chain(arcs).collect();
            ids.push(if state != first {
                ids[first.index()]
            } else {
                (!list.is_empty()).then_some(lists.len() as u32)
            });
            lists.extend((state == first && !list.is_empty()).then_some(list));
        }
        Self {
            alphabet,
            lists,
            has_empty_word: dag.is_final(dag.root()),
        }
    }

    pub fn root(&self) -> Option<usize> {
        self.lists.len().checked_sub(1)
    }

    pub fn arc_count(&self) -> usize {
        self.lists.iter().map(Vec::len).sum()
    }

    pub fn label_bits(&self) -> u32 {
        label_bits(&self.alphabet)
    }

    pub fn letter(&self, code: u32) -> String {
        self.alphabet.letter(code).map_or("#".into(), visible)
    }

    /// An empty listing with these columns, if the automaton is small enough to read.
    pub fn listing(&self, columns: &[&'static str]) -> Option<StorageListing> {
        StorageListing::if_small(self.arc_count(), columns)
    }

    /// The alphabet, then `body`.
    pub fn seal(
        &self,
        body: BitWriter,
        breakdown: Breakdown,
        listing: Option<StorageListing>,
    ) -> EncodedAutomaton {
        let mut bytes = Vec::new();
        self.alphabet.write(&mut bytes);
        bytes.extend(body.bytes);
        EncodedAutomaton {
            bytes,
            breakdown,
            listing,
        }
    }
}

pub fn label_bits(alphabet: &Alphabet) -> u32 {
    bits_for(alphabet.len() as u64)
}

/// The alphabet and the body that [`TransitionLists::seal`] joined.
pub fn unseal(bytes: Vec<u8>) -> Result<(Alphabet, Vec<u8>)> {
    let mut reader = Reader(bytes.into());
    Ok((Alphabet::read(&mut reader)?, reader.0.into()))
}

/// The codes of `word`, then the terminator if `is_terminated`. A letter outside the alphabet matches no label.
pub fn codes(alphabet: &Alphabet, word: &str, is_terminated: bool) -> impl Iterator<Item = u64> {
    let code = |letter| {
        Some(alphabet.code(letter))
            .filter(|&code| code != 0)
            .unwrap_or(u32::MAX)
    };
    word.chars()
        .map(code)
        .chain(is_terminated.then_some(TERMINATOR))
        .map(u64::from)
}

pub struct EncodedAutomaton {
    pub bytes: Vec<u8>,
    pub breakdown: Breakdown,
    pub listing: Option<StorageListing>,
}
