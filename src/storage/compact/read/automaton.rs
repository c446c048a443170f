//! The reading traits for the compact layout, over both lists and arrays.

use bytes::Bytes;

use super::arrays::StateArrays;
use super::section::CompactSection;
use crate::automaton::{Automaton, InitialState, Numbered, RankedTransition, StateId, Transition};
use crate::error::Result;
use crate::storage::compact::format::{
    ARRAYS_MARKER, COUNTED_LIST_MARKER, MAX_RECOUNT_TRANSITIONS,
};
use crate::storage::primitives::{read_varint, state_id};

/// Makes [`CompactAutomaton::decode_transitions`] find the `before` of each transition.
const WITH_COUNTS: bool = true;
/// Makes [`CompactAutomaton::decode_transitions`] skip that work, and leave `before` meaningless.
const WITHOUT_COUNTS: bool = false;

/// An automaton in the compact layout.
#[derive(Clone, Debug)]
pub(crate) struct CompactAutomaton {
    pub start: InitialState,
    section: CompactSection,
}

/// Where the transitions of one state are, and in which form.
enum StateBody {
    /// The transitions follow one another.
    List {
        /// The offset of the first transition.
        offset: usize,
        /// How many words take the transitions, if that is stored.
        word_count: Option<u64>,
    },
    /// The codes, the targets and the counts are parallel arrays.
    Arrays(StateArrays),
}

impl CompactAutomaton {
    /// Opens `section`, to be read from `start`.
    pub fn read(section: Bytes, start: InitialState) -> Result<Self> {
        let section = CompactSection::read(section)?;
        Ok(Self { start, section })
    }

    /// The letters of the alphabet, in order.
    pub fn letters(&self) -> Vec<char> {
        self.section.alphabet.letters().to_vec()
    }

    /// Finds the transitions of `state`. A state without any has address 0, which is past the end, and gives `None`.
    #[inline(always)]
    fn body(&self, state: StateId) -> Option<StateBody> {
        let states = &self.section.states;
        let mut offset = states.len().checked_sub(state_id::place(state))?;

        match *states.get(offset)? {
            ARRAYS_MARKER => {
                let arrays = StateArrays::read(&self.section, offset + 1)?;
                Some(StateBody::Arrays(arrays))
            }
            COUNTED_LIST_MARKER => {
                offset += 1;
                let word_count = read_varint(states, &mut offset);
                Some(StateBody::List { offset, word_count })
            }
            _ => Some(StateBody::List {
                offset,
                word_count: None,
            }),
        }
    }

    /// The transition at `position` in the `arrays` of `state`.
    fn array_transition(
        &self,
        state: StateId,
        arrays: StateArrays,
        position: usize,
    ) -> Option<RankedTransition> {
        let section = &self.section;
        let letter = section.alphabet.letter(arrays.code(section, position))?;
        let longer_words = arrays.words_before(section, position);
        Some(RankedTransition {
            letter,
            target: arrays.target(section, position),
            before: longer_words.wrapping_add(self.is_final(state).into()),
        })
    }

    /// The size of the right language of `state`.
    ///
    /// If it is not stored, it is added up by a breadth-first walk that stops at stored counts. The writer stores
    /// enough of them that the walk fits in a small queue.
    fn word_count(&self, state: StateId) -> u64 {
        let section = &self.section;
        let mut queue = [state; MAX_RECOUNT_TRANSITIONS + 1];
        let mut head = 0;
        let mut tail = 1;
        let mut total = 0_u64;

        while head < tail {
            let stored_count = match self.body(queue[head]) {
                None => 0,
                Some(StateBody::Arrays(arrays)) => arrays.words_before(section, arrays.len),
                Some(StateBody::List {
                    word_count: Some(count),
                    ..
                }) => count,
                Some(StateBody::List { offset, .. }) => {
                    for transition in section.scan_list(offset).take(queue.len() - tail) {
                        queue[tail] = section.target(transition);
                        tail += 1;
                    }
                    0
                }
            };
            total = total
                .wrapping_add(stored_count)
                .wrapping_add(self.is_final(queue[head]).into());
            head += 1;
        }
        total
    }

    /// The transitions of `state`, whichever form it has, in the order of their letters.
    #[inline]
    fn decode_transitions<const COUNT_WORDS: bool>(
        &self,
        state: StateId,
    ) -> impl Iterator<Item = RankedTransition> {
        let section = &self.section;
        let mut arrays = None;
        let mut list = None;
        match self.body(state) {
            Some(StateBody::Arrays(found)) => arrays = Some(found),
            Some(StateBody::List { offset, .. }) => list = Some(section.scan_list(offset)),
            None => {}
        }

        let mut positions = 0..arrays.map_or(0, |arrays| arrays.len);
        let mut before = u64::from(self.is_final(state));
        let mut previous_target = None;
        std::iter::from_fn(move || {
            let Some(list) = &mut list else {
                return self.array_transition(state, arrays?, positions.next()?);
            };
            let transition = list.next()?;
            let target = self.section.target(transition);

            // A target is counted only when the next transition is asked for. That of the last is never needed.
            if COUNT_WORDS && let Some(previous) = previous_target.replace(target) {
                before = before.wrapping_add(self.word_count(previous));
            }
            Some(RankedTransition {
                letter: self.section.alphabet.letter(transition.code)?,
                target,
                before,
            })
        })
    }
}

impl Automaton for CompactAutomaton {
    fn root(&self) -> StateId {
        self.start.state
    }

    #[inline]
    fn is_final(&self, state: StateId) -> bool {
        state_id::is_final(state)
    }

    #[inline]
    fn transitions_key(&self, state: StateId) -> usize {
        state_id::place(state)
    }

    #[inline]
    fn transitions(&self, state: StateId) -> impl Iterator<Item = Transition> {
        self.decode_transitions::<WITHOUT_COUNTS>(state)
            .map(Transition::from)
    }

    #[inline(always)]
    fn step(&self, state: StateId, letter: char) -> Option<StateId> {
        let section = &self.section;
        let code = section.alphabet.code(letter);
        match self.body(state)? {
            StateBody::Arrays(arrays) => {
                let position = arrays.find_code(section, code)?;
                Some(arrays.target(section, position))
            }
            StateBody::List { offset, .. } => {
                // Codes rise, so the scan can stop at the first that is not too low.
                let found = section.scan_list(offset).find(|next| next.code >= code)?;
                (found.code == code).then(|| section.target(found))
            }
        }
    }
}

impl Numbered for CompactAutomaton {
    fn word_count(&self) -> u64 {
        self.start.word_count
    }

    #[inline]
    fn ranked_transitions(&self, state: StateId) -> impl Iterator<Item = RankedTransition> {
        self.decode_transitions::<WITH_COUNTS>(state)
    }

    fn step_ranked(&self, state: StateId, letter: char) -> Option<RankedTransition> {
        match self.body(state)? {
            StateBody::Arrays(arrays) => {
                let code = self.section.alphabet.code(letter);
                let position = arrays.find_code(&self.section, code)?;
                self.array_transition(state, arrays, position)
            }
            StateBody::List { .. } => self
                .ranked_transitions(state)
                .find(|ranked| ranked.letter == letter),
        }
    }

    fn step_by_index(&self, state: StateId, index: u64) -> Option<RankedTransition> {
        // The running totals of arrays leave out the empty word, because finality is not part of a stored state.
        let index_among_longer = index.checked_sub(self.is_final(state).into())?;
        match self.body(state)? {
            StateBody::Arrays(arrays) => {
                let position = arrays.find_index(&self.section, index_among_longer);
                self.array_transition(state, arrays, position)
            }
            StateBody::List { .. } => self
                .ranked_transitions(state)
                .take_while(|ranked| ranked.before <= index)
                .last(),
        }
    }
}
