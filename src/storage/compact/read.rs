//! Reads the compact layout.

use std::sync::Arc;

use bytes::Bytes;

use super::format::{ARRAYS, CLASSES, COUNTED, LONGEST_LIST, Opcode, RECOUNT, Reach, Target};
use crate::automaton::{Automaton, InitialState, Numbered, RankedTransition, StateId, Transition};
use crate::error::{Error, Result};
use crate::storage::primitives::Alphabet;
use crate::storage::primitives::{Reader, bytes_for, load, varint};

/// A state's id is twice its address, plus one if it is final.
#[derive(Clone, Debug)]
pub(crate) struct Compact {
    pub start: InitialState,
    alphabet: Alphabet,
    tables: Arc<Tables>,
    popular: Bytes,
    states: Bytes,
    code_width: usize,
    address_width: usize,
}

#[derive(Debug)]
struct Tables {
    opcodes: [Opcode<u32>; 256],
    /// By a pointer's first byte: its class, its further bytes, and its top digit.
    pointers: [(Reach, u8, u8); 256],
}

/// The transitions of one state.
enum Body {
    /// They start at this offset.
    List(usize),
    Arrays(Arrays),
}

#[derive(Clone, Copy)]
struct Arrays {
    len: usize,
    codes: usize,
    ids: usize,
    counts: usize,
    id_width: usize,
    count_width: usize,
}

/// A transition of a list, decoded no further than is needed to step over it.
#[derive(Clone, Copy)]
struct Listed<'a> {
    code: u32,
    opcode: &'a Opcode<u32>,
    pointer: usize,
    end: usize,
}

impl Compact {
    pub fn read(section: Bytes, start: InitialState) -> Result<Self> {
        let mut reader = Reader(section);
        let address_width = reader.width()?;
        let shares = reader.take(CLASSES.len() as u64, 1)?;
        let digits = CLASSES
            .into_iter()
            .zip(shares)
            .flat_map(|((reach, more), share)| (0..share).map(move |top| (reach, more as u8, top)));
        let pointers = digits
            .collect::<Vec<_>>()
            .try_into()
            .map_err(|_| Error::damaged("the pointer classes do not add up"))?;
        let alphabet = Alphabet::read(&mut reader)?;
        let code_width = bytes_for(alphabet.len() as u64);

        let mut opcodes = [Opcode {
            code: u32::MAX,
            is_last: true,
            is_final: false,
            target: Target::Fixed(0),
        }; 256];
        for opcode in &mut opcodes[..reader.number(1)? as usize] {
            let (flags, code) = (reader.number(1)?, reader.number(code_width)? as u32);
            let target = match flags >> 2 {
                0 => Target::Pointer,
                1 => Target::Next,
                _ => Target::Fixed(reader.number(address_width)? as u32),
            };
            *opcode = Opcode {
                code,
                is_last: flags & 2 != 0,
                is_final: flags & 1 != 0,
                target,
            };
        }
        let popular_count = reader.number(2)?;
        let popular = reader.take(popular_count, address_width)?;
        let tables = Arc::new(Tables { opcodes, pointers });
        Ok(Self {
            start,
            alphabet,
            tables,
            popular,
            states: reader.0,
            code_width,
            address_width,
        })
    }

    pub fn letters(&self) -> Vec<char> {
        self.alphabet.letters().to_vec()
    }

    /// The transitions of `state` and, if it is stored before a list, their count of words.
    #[inline(always)]
    fn body(&self, state: StateId) -> Option<(Body, Option<u64>)> {
        let mut at = self.states.len().checked_sub(state.index() >> 1)?;
        match *self.states.get(at)? {
            ARRAYS => {
                let widths = usize::from(*self.states.get(at + 1)?);
                let (id_width, count_width) =
                    ((widths >> 4).clamp(1, 4), (widths & 15).clamp(1, 8));
                let len =
                    (load(&self.states, at + 2, self.code_width) as usize).min(self.alphabet.len());
                let codes = at + 2 + self.code_width;
                let ids = codes + len * self.code_width;
                Some((
                    Body::Arrays(Arrays {
                        len,
                        codes,
                        ids,
                        counts: ids + len * id_width,
                        id_width,
                        count_width,
                    }),
                    None,
                ))
            }
            COUNTED => {
                at += 1;
                let count = varint(&self.states, &mut at);
                Some((Body::List(at), count))
            }
            _ => Some((Body::List(at), None)),
        }
    }

    #[inline(always)]
    fn listed(&self, at: usize) -> Option<Listed<'_>> {
        let opcode = &self.tables.opcodes[usize::from(*self.states.get(at)?)];
        let (code, pointer) = match opcode.code {
            0 => (
                load(&self.states, at + 1, self.code_width) as u32,
                at + 1 + self.code_width,
            ),
            code => (code, at + 1),
        };
        // Multiplying spares a branch that no processor could predict.
        let length =
            1 + self.tables.pointers[usize::from(self.states.get(pointer).copied().unwrap_or(0))].1;
        Some(Listed {
            code,
            opcode,
            pointer,
            end: pointer + usize::from(length) * usize::from(opcode.target == Target::Pointer),
        })
    }

    #[inline(always)]
    fn list(&self, at: usize) -> impl Iterator<Item = Listed<'_>> {
        let mut next = Some(at);
        let arcs = std::iter::from_fn(move || {
            let arc = self.listed(next?)?;
            next = (!arc.opcode.is_last).then_some(arc.end);
            Some(arc)
        });
        arcs.take(LONGEST_LIST)
    }

    #[inline(always)]
    fn target(&self, arc: Listed) -> StateId {
        let here = self.states.len().wrapping_sub(arc.end) as u64;
        let address = match arc.opcode.target {
            Target::Next => here,
            Target::Fixed(address) => address.into(),
            Target::Pointer => {
                let bytes = load(&self.states, arc.pointer, 8);
                let (reach, more, top) = self.tables.pointers[usize::from(bytes as u8)];
                let value = u64::from(top) << (8 * more) | bytes >> 8 & ((1 << (8 * more)) - 1);
                match reach {
                    Reach::Local => here.wrapping_sub(value),
                    Reach::Indirect => load(
                        &self.popular,
                        value as usize * self.address_width,
                        self.address_width,
                    ),
                    Reach::Absolute => value,
                }
            }
        };
        StateId((address as u32) << 1 | u32::from(arc.opcode.is_final))
    }

    #[inline(always)]
    fn code_in(&self, arrays: Arrays, place: usize) -> u32 {
        load(
            &self.states,
            arrays.codes + place * self.code_width,
            self.code_width,
        ) as u32
    }

    #[inline(always)]
    fn target_in(&self, arrays: Arrays, place: usize) -> StateId {
        StateId(load(
            &self.states,
            arrays.ids + place * arrays.id_width,
            arrays.id_width,
        ) as u32)
    }

    /// The words behind the first `place` transitions.
    #[inline(always)]
    fn count_in(&self, arrays: Arrays, place: usize) -> u64 {
        place.checked_sub(1).map_or(0, |last| {
            load(
                &self.states,
                arrays.counts + last * arrays.count_width,
                arrays.count_width,
            )
        })
    }

    #[inline(always)]
    fn find_in(&self, arrays: Arrays, code: u32) -> Option<usize> {
        let place = last_where(arrays.len, |place| self.code_in(arrays, place) <= code);
        (place < arrays.len && self.code_in(arrays, place) == code).then_some(place)
    }

    fn ranked_in(&self, state: StateId, arrays: Arrays, place: usize) -> Option<RankedTransition> {
        let letter = self.alphabet.letter(self.code_in(arrays, place))?;
        let before = self
            .count_in(arrays, place)
            .wrapping_add(self.is_final(state).into());
        Some(RankedTransition {
            letter,
            target: self.target_in(arrays, place),
            before,
        })
    }

    /// The size of the right language of `state`: stored, or added up from the few states behind it.
    fn count(&self, state: StateId) -> u64 {
        let mut met = [state; RECOUNT + 1];
        let (mut next, mut len, mut total) = (0, 1, 0_u64);
        while next < len {
            let behind = match self.body(met[next]) {
                None => 0,
                Some((_, Some(count))) => count,
                Some((Body::Arrays(arrays), _)) => self.count_in(arrays, arrays.len),
                Some((Body::List(at), _)) => {
                    for arc in self.list(at).take(met.len() - len) {
                        met[len] = self.target(arc);
                        len += 1;
                    }
                    0
                }
            };
            total = total
                .wrapping_add(behind)
                .wrapping_add(self.is_final(met[next]).into());
            next += 1;
        }
        total
    }

    /// The transitions of `state`. Their `before` is right only if `WITH_COUNTS`.
    #[inline]
    fn leaving<const WITH_COUNTS: bool>(
        &self,
        state: StateId,
    ) -> impl Iterator<Item = RankedTransition> {
        let (arrays, mut list) = match self.body(state) {
            Some((Body::Arrays(arrays), _)) => (Some(arrays), None),
            Some((Body::List(at), _)) => (None, Some(self.list(at))),
            None => (None, None),
        };
        let (mut places, mut previous) = (0..arrays.map_or(0, |arrays| arrays.len), None);
        let mut before = u64::from(self.is_final(state));
        std::iter::from_fn(move || {
            let Some(list) = &mut list else {
                return self.ranked_in(state, arrays?, places.next()?);
            };
            let arc = list.next()?;
            let target = self.target(arc);
            if let Some(previous) = previous.replace(target).filter(|_| WITH_COUNTS) {
                before = before.wrapping_add(self.count(previous));
            }
            Some(RankedTransition {
                letter: self.alphabet.letter(arc.code)?,
                target,
                before,
            })
        })
    }
}

/// The last place below `len` at which `holds`, by bisection; 0 if there is none.
#[inline(always)]
fn last_where(mut len: usize, holds: impl Fn(usize) -> bool) -> usize {
    let mut low = 0;
    while len > 1 {
        let half = len / 2;
        low = std::hint::select_unpredictable(holds(low + half), low + half, low);
        len -= half;
    }
    low
}

impl Automaton for Compact {
    fn root(&self) -> StateId {
        self.start.state
    }

    #[inline]
    fn is_final(&self, state: StateId) -> bool {
        state.0 & 1 == 1
    }

    #[inline]
    fn transitions_key(&self, state: StateId) -> usize {
        state.index() >> 1
    }

    #[inline]
    fn transitions(&self, state: StateId) -> impl Iterator<Item = Transition> {
        self.leaving::<false>(state)
            .map(|RankedTransition { letter, target, .. }| Transition { letter, target })
    }

    #[inline(always)]
    fn step(&self, state: StateId, letter: char) -> Option<StateId> {
        let code = self.alphabet.code(letter);
        match self.body(state)?.0 {
            Body::Arrays(arrays) => self
                .find_in(arrays, code)
                .map(|place| self.target_in(arrays, place)),
            Body::List(at) => self
                .list(at)
                .find(|arc| arc.code >= code)
                .filter(|arc| arc.code == code)
                .map(|arc| self.target(arc)),
        }
    }
}

impl Numbered for Compact {
    fn words(&self) -> u64 {
        self.start.words
    }

    #[inline]
    fn ranked(&self, state: StateId) -> impl Iterator<Item = RankedTransition> {
        self.leaving::<true>(state)
    }

    fn step_ranked(&self, state: StateId, letter: char) -> Option<RankedTransition> {
        match self.body(state)?.0 {
            Body::Arrays(arrays) => self.ranked_in(
                state,
                arrays,
                self.find_in(arrays, self.alphabet.code(letter))?,
            ),
            Body::List(_) => self.ranked(state).find(|ranked| ranked.letter == letter),
        }
    }

    fn step_by_index(&self, state: StateId, index: u64) -> Option<RankedTransition> {
        let behind = index.checked_sub(self.is_final(state).into())?;
        match self.body(state)?.0 {
            Body::Arrays(arrays) => self.ranked_in(
                state,
                arrays,
                last_where(arrays.len, |place| self.count_in(arrays, place) <= behind),
            ),
            Body::List(_) => self
                .ranked(state)
                .take_while(|ranked| ranked.before <= index)
                .last(),
        }
    }
}
