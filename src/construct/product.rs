//! Union, intersection and difference, by walking two automata in step. No word is ever spelled out.

use crate::automaton::{Automaton, Dag, Interner, StateId};
use crate::error::Result;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SetOperation {
    Union,
    Intersection,
    Difference,
}

impl SetOperation {
    pub fn keeps(self, in_left: bool, in_right: bool) -> bool {
        match self {
            Self::Union => in_left || in_right,
            Self::Intersection => in_left && in_right,
            Self::Difference => in_left && !in_right,
        }
    }

    /// The minimal automaton of the result. Each of its states stands for a pair of states, of which one is
    /// missing once the prefix has left that automaton.
    pub fn apply(self, left: &impl Automaton, right: &impl Automaton) -> Result<Dag> {
        let mut result = Interner::default();
        let root = result.unfold(
            (Some(left.root()), Some(right.root())),
            |&(a, b), successors| {
                let mut lefts = a
                    .into_iter()
                    .flat_map(|state| left.transitions(state))
                    .peekable();
                let mut rights = b
                    .into_iter()
                    .flat_map(|state| right.transitions(state))
                    .peekable();
                while let Some(letter) = [lefts.peek(), rights.peek()]
                    .into_iter()
                    .flatten()
                    .map(|to| to.letter)
                    .min()
                {
                    let a = lefts.next_if(|to| to.letter == letter).map(|to| to.target);
                    let b = rights.next_if(|to| to.letter == letter).map(|to| to.target);
                    if self.may_keep(a, b) {
                        successors.push((letter, (a, b)));
                    }
                }
                Ok(self.keeps(
                    a.is_some_and(|a| left.is_final(a)),
                    b.is_some_and(|b| right.is_final(b)),
                ))
            },
        )?;
        Ok(result.finish(vec![root]))
    }

    fn may_keep(self, left: Option<StateId>, right: Option<StateId>) -> bool {
        self.keeps(left.is_some(), right.is_some()) || self.keeps(left.is_some(), false)
    }
}
