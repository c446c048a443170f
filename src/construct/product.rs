//! Union, intersection and difference by the product construction, which walks two automata in step.
//!
//! No word is ever spelled out, so the cost follows the automata and not their languages.

use crate::automaton::{Automaton, Dag, Interner, StateId, Transition};
use crate::error::Result;

/// A way to combine two sets of words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SetOperation {
    /// The words that either has.
    Union,
    /// The words that both have.
    Intersection,
    /// The words of the left that the right lacks.
    Difference,
}

/// A state of the product: the states that one prefix leads to. A side is `None` once the prefix has left it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct OperandStates {
    left: Option<StateId>,
    right: Option<StateId>,
}

impl SetOperation {
    /// Whether the result has a word, given which sides have it.
    pub fn keeps(self, in_left: bool, in_right: bool) -> bool {
        match self {
            Self::Union => in_left || in_right,
            Self::Intersection => in_left && in_right,
            Self::Difference => in_left && !in_right,
        }
    }

    /// The minimal automaton of the result.
    pub fn apply(self, left: &impl Automaton, right: &impl Automaton) -> Result<Dag> {
        let start = OperandStates {
            left: Some(left.root()),
            right: Some(right.root()),
        };
        let mut result = Interner::default();
        let root = result.unfold(start, |&pair, successors| {
            self.push_successors(left, right, pair, successors);
            let in_left = pair.left.is_some_and(|state| left.is_final(state));
            let in_right = pair.right.is_some_and(|state| right.is_final(state));
            Ok(self.keeps(in_left, in_right))
        })?;
        Ok(result.finish(vec![root]))
    }

    /// Merges the transitions of the two states of `pair`, in the order of their letters.
    #[inline]
    fn push_successors(
        self,
        left: &impl Automaton,
        right: &impl Automaton,
        pair: OperandStates,
        successors: &mut Vec<(char, OperandStates)>,
    ) {
        let mut lefts = transitions_of(left, pair.left).peekable();
        let mut rights = transitions_of(right, pair.right).peekable();
        loop {
            let next_transitions = [lefts.peek(), rights.peek()].into_iter().flatten();
            let Some(letter) = next_transitions.map(|transition| transition.letter).min() else {
                return;
            };

            let has_letter = |transition: &Transition| transition.letter == letter;
            let next = OperandStates {
                left: lefts
                    .next_if(has_letter)
                    .map(|transition| transition.target),
                right: rights
                    .next_if(has_letter)
                    .map(|transition| transition.target),
            };
            if self.may_keep_words_behind(next) {
                successors.push((letter, next));
            }
        }
    }

    /// Whether the result can have any word that passes through `pair`.
    fn may_keep_words_behind(self, pair: OperandStates) -> bool {
        match self {
            Self::Union => pair.left.is_some() || pair.right.is_some(),
            Self::Intersection => pair.left.is_some() && pair.right.is_some(),
            Self::Difference => pair.left.is_some(),
        }
    }
}

/// The transitions of one side of a pair. A side that the prefix has left has none.
fn transitions_of(
    automaton: &impl Automaton,
    state: Option<StateId>,
) -> impl Iterator<Item = Transition> {
    state
        .into_iter()
        .flat_map(|state| automaton.transitions(state))
}
