//! Minimizes an acyclic automaton while exploring it: a depth-first search that interns each state in postorder.
//!
//! The automaton may be implicit, given only by a function from a state to its successors, as the product of two
//! automata is. Its states are called *keys* here, to tell them from the states of the result.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::dag::Dag;
use super::interner::Interner;
use super::register::Signature;
use super::state::{StateId, Transition};
use super::traits::Automaton;
use crate::error::{Error, Limit, Problem, Result};
use crate::word::{MAX_LETTERS, MAX_PATH};

/// A path is given up only past [`MAX_PATH`], but the limit that a user knows is that of a word.
const PATH_LIMIT: Limit = Limit::count("a word has", MAX_LETTERS as u64, "letters");

/// Stands for the letter that leads to the initial key, which has none.
const NO_LETTER: char = '\0';

impl Interner {
    /// The minimal automaton that accepts the same words as `automaton`. Fails if that has a cycle.
    pub fn minimize(automaton: &impl Automaton) -> Result<Dag> {
        let mut interner = Self::default();
        let root = interner.import(automaton)?;
        Ok(interner.finish(vec![root]))
    }

    /// Adds the minimal form of `automaton`, and returns its initial state.
    pub fn import(&mut self, automaton: &impl Automaton) -> Result<StateId> {
        self.import_from(automaton, automaton.root())
    }

    /// Adds the minimal form of the part of `automaton` that `start` reaches, and returns its initial state.
    pub fn import_from(&mut self, automaton: &impl Automaton, start: StateId) -> Result<StateId> {
        self.unfold(start, |&state, successors| {
            let transitions = automaton.transitions(state);
            successors.extend(transitions.map(|next| (next.letter, next.target)));
            Ok(automaton.is_final(state))
        })
    }

    /// Adds the minimal form of an implicit automaton, and returns its initial state.
    ///
    /// `expand` appends the letter and the target of each transition of a key, in the order of the letters, and returns
    /// whether the key is final. Keys that accept nothing are left out. States are numbered in postorder, so the result
    /// depends on the language alone.
    pub fn unfold<K: Clone + Eq + Hash>(
        &mut self,
        start: K,
        mut expand: impl FnMut(&K, &mut Vec<(char, K)>) -> Result<bool>,
    ) -> Result<StateId> {
        let mut search = Unfolding::new(start);
        loop {
            if let Some(explored) = search.pop_explored() {
                // The initial state is kept even if it accepts nothing.
                if search.path.is_empty() {
                    let (root, _is_new) = self.intern(search.signature(&explored));
                    return Ok(root);
                }
                search.leave(explored, self);
            } else if let Some((letter, key)) = search.pending.pop() {
                search.follow(letter, key, &mut expand)?;
            }
        }
    }
}

/// The depth-first search of [`Interner::unfold`]. It keeps its own stacks, because a path may be very long.
struct Unfolding<K> {
    statuses: FxHashMap<K, KeyStatus>,
    /// The keys from the initial one to the one being explored.
    path: Vec<OpenKey<K>>,
    /// The transitions of the keys on the path that are still to be followed. The next one is last.
    pending: Vec<(char, K)>,
    /// The transitions of the keys on the path whose targets have been interned.
    resolved: Vec<Transition>,
}

/// What is known of a key that the search has reached.
#[derive(Clone, Copy)]
enum KeyStatus {
    /// It is on the current path, so to reach it again is to close a cycle.
    OnPath,
    /// It accepts nothing.
    Dead,
    /// It became this state.
    Interned(StateId),
}

/// A key on the current path.
struct OpenKey<K> {
    key: K,
    /// The letter that led to it.
    letter: char,
    is_final: bool,
    /// Where its transitions begin in [`Unfolding::pending`].
    first_pending: usize,
    /// Where its transitions begin in [`Unfolding::resolved`].
    first_resolved: usize,
}

impl<K: Clone + Eq + Hash> Unfolding<K> {
    fn new(start: K) -> Self {
        Self {
            statuses: FxHashMap::default(),
            path: Vec::new(),
            pending: vec![(NO_LETTER, start)],
            resolved: Vec::new(),
        }
    }

    /// Takes the last key off the path, if all of its transitions have been followed.
    #[inline]
    fn pop_explored(&mut self) -> Option<OpenKey<K>> {
        self.path
            .pop_if(|open| open.first_pending == self.pending.len())
    }

    /// The signature of the key that has just been taken off the path.
    #[inline]
    fn signature(&self, explored: &OpenKey<K>) -> Signature<'_> {
        Signature {
            is_final: explored.is_final,
            transitions: &self.resolved[explored.first_resolved..],
        }
    }

    /// Follows a transition on `letter` from the end of the path to `key`.
    #[inline]
    fn follow(
        &mut self,
        letter: char,
        key: K,
        expand: &mut impl FnMut(&K, &mut Vec<(char, K)>) -> Result<bool>,
    ) -> Result<()> {
        match self.statuses.get(&key) {
            Some(&KeyStatus::Interned(target)) => self.resolved.push(Transition { letter, target }),
            Some(KeyStatus::Dead) => {}
            Some(KeyStatus::OnPath) => return Err(Problem::Cyclic.into()),
            None if self.path.len() > MAX_PATH => return Err(Error::over_limit(PATH_LIMIT)),
            None => {
                let first_pending = self.pending.len();
                let is_final = expand(&key, &mut self.pending)?;
                self.pending[first_pending..].reverse();

                self.statuses.insert(key.clone(), KeyStatus::OnPath);
                self.path.push(OpenKey {
                    key,
                    letter,
                    is_final,
                    first_pending,
                    first_resolved: self.resolved.len(),
                });
            }
        }
        Ok(())
    }

    /// Interns a key that has been explored, and resolves the transition that led to it.
    #[inline]
    fn leave(&mut self, explored: OpenKey<K>, interner: &mut Interner) {
        let signature = self.signature(&explored);
        if !signature.is_final && signature.transitions.is_empty() {
            self.statuses.insert(explored.key, KeyStatus::Dead);
            return;
        }

        let (state, _is_new) = interner.intern(signature);
        self.resolved.truncate(explored.first_resolved);
        self.resolved.push(Transition {
            letter: explored.letter,
            target: state,
        });
        self.statuses
            .insert(explored.key, KeyStatus::Interned(state));
    }
}
