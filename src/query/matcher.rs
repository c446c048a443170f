//! The interface between the search and its filters: an automaton that is run in step with the dictionary's.

use smallvec::SmallVec;

use crate::automaton::{Automaton, RankedTransition};

/// A test of words that reads them a letter at a time.
///
/// It keeps a state for each prefix of the current word, and a prefix is named by its `depth`: its number of letters.
/// The search backtracks simply by pushing a letter at a smaller depth.
pub(crate) trait Matcher {
    /// Extends the prefix of `depth` letters by `letter`, and returns whether a match is still possible.
    fn push(&mut self, depth: usize, letter: char) -> bool;

    /// Whether the prefix of `depth` letters is a match.
    fn accepts(&self, depth: usize) -> bool;

    /// The ways in which the prefix of `depth` letters can go on to a match, if they are few.
    fn continuations(&self, _depth: usize) -> Option<Continuations<'_>> {
        None
    }

    /// A match has at least this many letters after the prefix of `depth` letters.
    fn min_letters_left(&self, _depth: usize) -> usize {
        0
    }

    /// A match has at most this many letters after the prefix of `depth` letters.
    fn max_letters_left(&self, _depth: usize) -> usize {
        usize::MAX
    }

    /// The matcher's state after `depth` letters as a number, if it has such a form.
    ///
    /// Two prefixes may have the same key only if the same endings make them match. The search uses it to remember
    /// where it found nothing.
    fn state_key(&self, _depth: usize) -> Option<u64> {
        None
    }
}

/// The few ways in which a prefix can go on to a match. To try these is far quicker than to enter every successor.
#[derive(Default)]
pub(crate) struct Continuations<'a> {
    /// A match may go on with one of these letters. They are in order, and without repeats.
    pub letters: SmallVec<[char; 12]>,
    /// A match may also go on with any other letter, and then exactly one of these endings.
    pub endings: SmallVec<[&'a [char]; 6]>,
}

impl Continuations<'_> {
    /// Whether a match can lie behind `transition`.
    #[inline(always)]
    pub(super) fn allows(&self, automaton: &impl Automaton, transition: &RankedTransition) -> bool {
        let completes_a_word = |ending: &&[char]| {
            let step = |state, &letter| automaton.step(state, letter);
            let end = ending.iter().try_fold(transition.target, step);
            end.is_some_and(|state| automaton.is_final(state))
        };
        self.letters.contains(&transition.letter) || self.endings.iter().any(completes_a_word)
    }
}

/// Matches every word.
#[derive(Clone, Copy, Debug)]
pub(crate) struct MatchAll;

impl Matcher for MatchAll {
    #[inline]
    fn push(&mut self, _depth: usize, _letter: char) -> bool {
        true
    }

    fn accepts(&self, _depth: usize) -> bool {
        true
    }
}
