//! Grows a [`Dag`] in which no two states are equivalent.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::dag::Dag;
use super::register::{Register, Signature};
use super::traits::{Automaton, StateId, Transition};
use crate::error::{Error, Result};
use crate::text::grouped;
use crate::word::{MAX_LETTERS, MAX_PATH};

/// A [`Dag`] with its register. Most signatures that are asked for have no transition or one, and those are found
/// without hashing where they can be.
#[derive(Default)]
pub(crate) struct Interner {
    dag: Dag,
    register: Register,
    /// The final state without transitions.
    leaf: Option<StateId>,
    /// For each state, the first one whose only transition leads to it.
    sole_sources: Vec<Option<SoleSource>>,
}

#[derive(Clone, Copy)]
struct SoleSource {
    letter: char,
    is_final: bool,
    state: StateId,
}

/// What is known of a key that [`Interner::unfold`] has met.
#[derive(Clone, Copy)]
enum Visit {
    Open,
    Dead,
    Became(StateId),
}

/// A key on the path that [`Interner::unfold`] is following.
struct Open<K> {
    key: K,
    letter: char,
    is_final: bool,
    /// Where its successors begin on the stacks of pending and of settled transitions.
    pending: usize,
    settled: usize,
}

impl Interner {
    /// The one state with this signature, and whether it is new.
    #[inline(always)]
    pub fn intern(&mut self, signature: Signature) -> (StateId, bool) {
        let is_final = signature.is_final;
        match *signature.transitions {
            [] if is_final => match self.leaf {
                Some(leaf) => (leaf, false),
                None => {
                    let state = self.push(signature);
                    self.leaf = Some(state);
                    (state, true)
                }
            },
            [Transition { letter, target }] => match self.sole_sources[target.index()] {
                Some(source) if (source.letter, source.is_final) == (letter, is_final) => {
                    (source.state, false)
                }
                Some(_) => self.intern_by_hash(signature),
                None => {
                    let state = self.push(signature);
                    self.sole_sources[target.index()] = Some(SoleSource {
                        letter,
                        is_final,
                        state,
                    });
                    (state, true)
                }
            },
            _ => self.intern_by_hash(signature),
        }
    }

    #[inline]
    fn intern_by_hash(&mut self, signature: Signature) -> (StateId, bool) {
        let hash = signature.hash();
        match self.register.find(hash, |state| {
            self.dag.leaving(state) == signature.transitions
        }) {
            Some(twin) => (twin, false),
            None => {
                let state = self.push(signature);
                self.register.insert(hash, state);
                (state, true)
            }
        }
    }

    #[inline]
    fn push(&mut self, signature: Signature) -> StateId {
        self.sole_sources.push(None);
        self.dag.push(signature)
    }

    /// Adds the minimal form of an automaton that exists only as a rule, and returns its initial state.
    ///
    /// `expand` lists the transitions of a key in the order of their letters, and tells whether the key is
    /// final. States that accept nothing are left out. States are numbered depth first, so the result depends
    /// on the language alone.
    pub fn unfold<K: Clone + Eq + Hash>(
        &mut self,
        start: K,
        mut expand: impl FnMut(&K, &mut Vec<(char, K)>) -> Result<bool>,
    ) -> Result<StateId> {
        let mut visits = FxHashMap::default();
        let mut path: Vec<Open<K>> = Vec::new();
        let mut pending = vec![('\0', start)];
        let mut settled: Vec<Transition> = Vec::new();
        loop {
            if let Some(done) = path.pop_if(|open| open.pending == pending.len()) {
                let signature = Signature {
                    is_final: done.is_final,
                    transitions: &settled[done.settled..],
                };
                if path.is_empty() {
                    return Ok(self.intern(signature).0);
                }
                let is_alive = signature.is_final || !signature.transitions.is_empty();
                let state = is_alive.then(|| self.intern(signature).0);
                settled.truncate(done.settled);
                settled.extend(state.map(|target| Transition {
                    letter: done.letter,
                    target,
                }));
                visits.insert(done.key, state.map_or(Visit::Dead, Visit::Became));
            } else if let Some((letter, key)) = pending.pop() {
                match visits.get(&key) {
                    Some(&Visit::Became(target)) => settled.push(Transition { letter, target }),
                    Some(Visit::Dead) => {}
                    Some(Visit::Open) => return Err(Error::invalid("the automaton has a cycle")),
                    None if path.len() > MAX_PATH => {
                        return Err(Error::limit(format!(
                            "a word passes the limit of {} letters",
                            grouped(MAX_LETTERS)
                        )));
                    }
                    None => {
                        let first = pending.len();
                        let is_final = expand(&key, &mut pending)?;
                        pending[first..].reverse();
                        visits.insert(key.clone(), Visit::Open);
                        path.push(Open {
                            key,
                            letter,
                            is_final,
                            pending: first,
                            settled: settled.len(),
                        });
                    }
                }
            }
        }
    }

    /// Adds the minimal form of `automaton`, and returns its initial state.
    pub fn import(&mut self, automaton: &impl Automaton) -> Result<StateId> {
        self.import_from(automaton, automaton.root())
    }

    pub fn import_from(&mut self, automaton: &impl Automaton, start: StateId) -> Result<StateId> {
        self.unfold(start, |&state, successors| {
            successors.extend(
                automaton
                    .transitions(state)
                    .map(|to| (to.letter, to.target)),
            );
            Ok(automaton.is_final(state))
        })
    }

    pub fn finish(self, roots: Vec<StateId>) -> Dag {
        let mut dag = self.dag;
        dag.roots = roots;
        dag
    }

    /// The minimal form of `automaton` alone.
    pub fn freeze(automaton: &impl Automaton) -> Result<Dag> {
        let mut interner = Self::default();
        let root = interner.import(automaton)?;
        Ok(interner.finish(vec![root]))
    }
}
