//! One type for an automaton in any layout.

use bytes::Bytes;

use super::compact::{self, CompactAutomaton};
use super::encoded::EncodedAutomaton;
use super::fast::{self, FastAutomaton, MEMBERSHIP_ONLY, WITH_INDEX};
use super::overlay::EditOverlay;
use crate::automaton::{
    Automaton, CountedDag, InitialState, Numbered, RankedTransition, StateId, Transition,
};
use crate::error::{Error, Result};
use crate::query::{self, Matcher, PrefixDirectory, Search};
use crate::text::renormalized;

/// How a dictionary's automaton is laid out in bytes. Every query works on both, in place.
///
/// ```
/// use lexiscope::{Dictionary, Layout};
///
/// let fast = Dictionary::bundled("en").unwrap().with_layout(Layout::Fast)?;
/// let compact = fast.with_layout(Layout::Compact)?;
/// assert_eq!(compact.index("automaton"), fast.index("automaton"));
/// assert!(compact.as_bytes().len() < fast.as_bytes().len());
/// # Ok::<(), lexiscope::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Layout {
    /// Overlapped state arrays: a step is one indexed read
    #[default]
    Fast,
    /// Variable-length transitions: about a quarter of the size
    Compact,
}

impl Layout {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Fast => "fast",
            Self::Compact => "compact",
        }
    }

    pub(crate) fn write(self, automaton: &CountedDag) -> Result<EncodedAutomaton> {
        match self {
            Self::Fast => fast::write(automaton, 4),
            Self::Compact => compact::write(automaton),
        }
    }
}

/// Cloning shares the bytes.
#[derive(Clone, Debug)]
pub(crate) enum StoredAutomaton {
    Narrow(FastAutomaton<4>),
    Wide(FastAutomaton<8>),
    Compact(CompactAutomaton),
    EditOverlay(EditOverlay),
}

/// Evaluates `$body` with the concrete automaton, so that it is compiled once for each layout.
macro_rules! dispatch {
    ($stored:expr, $automaton:ident => $body:expr) => {
        match $stored {
            StoredAutomaton::Narrow($automaton) => $body,
            StoredAutomaton::Wide($automaton) => $body,
            StoredAutomaton::Compact($automaton) => $body,
            StoredAutomaton::EditOverlay($automaton) => $body,
        }
    };
}

impl StoredAutomaton {
    pub fn read(layout: Layout, section: Bytes, start: InitialState) -> Result<Self> {
        match (layout, section.first()) {
            (Layout::Fast, Some(4)) => FastAutomaton::read(section, start).map(Self::Narrow),
            (Layout::Fast, Some(8)) => FastAutomaton::read(section, start).map(Self::Wide),
            (Layout::Fast, _) => Err(Error::damaged("a cell has neither 4 nor 8 bytes")),
            (Layout::Compact, _) => CompactAutomaton::read(section, start).map(Self::Compact),
        }
    }

    pub fn start(&self) -> InitialState {
        dispatch!(self, automaton => automaton.start)
    }

    /// The same bytes, read from another initial state.
    pub fn rooted(&self, start: InitialState) -> Self {
        let mut rooted = self.clone();
        dispatch!(&mut rooted, automaton => automaton.start = start);
        rooted
    }

    /// Every letter that a transition has, and perhaps a few more.
    pub fn letters(&self) -> Vec<char> {
        dispatch!(self, automaton => automaton.letters())
    }

    // The queries that take nanoseconds choose the layout once, and not at each step.

    /// [`Automaton::accepts`] for a word that may not be in Normalization Form C.
    #[inline]
    pub fn accepts_any_form(&self, word: &str) -> bool {
        if let Self::Narrow(automaton) = self
            && let Some(index) = automaton.lookup_branchless::<MEMBERSHIP_ONLY>(word)
        {
            return index.is_some();
        }
        self.accepts_with_care(word)
    }

    #[inline(never)]
    fn accepts_with_care(&self, word: &str) -> bool {
        self.accepts(word) || renormalized(word).is_some_and(|word| self.accepts(&word))
    }

    /// [`Self::index_of`] for a word that may not be in Normalization Form C.
    #[inline]
    pub fn index_of_any_form(&self, word: &str) -> Option<u64> {
        if let Self::Narrow(automaton) = self
            && let Some(index) = automaton.lookup_branchless::<WITH_INDEX>(word)
        {
            return index;
        }
        self.index_with_care(word)
    }

    #[inline(never)]
    fn index_with_care(&self, word: &str) -> Option<u64> {
        self.index_of(word)
            .or_else(|| self.index_of(&renormalized(word)?))
    }

    pub fn index_of(&self, word: &str) -> Option<u64> {
        dispatch!(self, automaton => query::index_of(automaton, word))
    }

    pub fn indexes_of(&self, words: &[&str], indexes: &mut Vec<Option<u64>>) {
        dispatch!(self, automaton => query::indexes_of(automaton, words, indexes));
    }

    #[inline]
    pub fn word_through(&self, directory: &PrefixDirectory, index: u64) -> Option<String> {
        dispatch!(self, automaton => directory.word_at(automaton, index))
    }

    /// [`Search::next`].
    pub fn next_of<'s>(&self, search: &'s mut Search<impl Matcher>) -> Option<(u64, &'s str)> {
        dispatch!(self, automaton => search.next(automaton))
    }
}

/// One of four iterators.
enum AnyOf<A, B, C, D> {
    A(A),
    B(B),
    C(C),
    D(D),
}

impl<T, A, B, C, D> Iterator for AnyOf<A, B, C, D>
where
    A: Iterator<Item = T>,
    B: Iterator<Item = T>,
    C: Iterator<Item = T>,
    D: Iterator<Item = T>,
{
    type Item = T;

    #[inline(always)]
    fn next(&mut self) -> Option<T> {
        match self {
            Self::A(items) => items.next(),
            Self::B(items) => items.next(),
            Self::C(items) => items.next(),
            Self::D(items) => items.next(),
        }
    }
}

impl Automaton for StoredAutomaton {
    fn root(&self) -> StateId {
        self.start().state
    }

    #[inline]
    fn is_final(&self, state: StateId) -> bool {
        dispatch!(self, automaton => automaton.is_final(state))
    }

    #[inline]
    fn transitions(&self, state: StateId) -> impl Iterator<Item = Transition> {
        match self {
            Self::Narrow(automaton) => AnyOf::A(automaton.transitions(state)),
            Self::Wide(automaton) => AnyOf::B(automaton.transitions(state)),
            Self::Compact(automaton) => AnyOf::C(automaton.transitions(state)),
            Self::EditOverlay(automaton) => AnyOf::D(automaton.transitions(state)),
        }
    }

    #[inline(always)]
    fn step(&self, state: StateId, letter: char) -> Option<StateId> {
        dispatch!(self, automaton => automaton.step(state, letter))
    }

    #[inline]
    fn transitions_key(&self, state: StateId) -> usize {
        dispatch!(self, automaton => automaton.transitions_key(state))
    }

    #[inline]
    fn accepts(&self, word: &str) -> bool {
        dispatch!(self, automaton => automaton.accepts(word))
    }
}

impl Numbered for StoredAutomaton {
    fn words(&self) -> u64 {
        self.start().words
    }

    #[inline(always)]
    fn step_ranked(&self, state: StateId, letter: char) -> Option<RankedTransition> {
        dispatch!(self, automaton => automaton.step_ranked(state, letter))
    }

    fn step_by_index(&self, state: StateId, index: u64) -> Option<RankedTransition> {
        dispatch!(self, automaton => automaton.step_by_index(state, index))
    }

    #[inline]
    fn ranked(&self, state: StateId) -> impl Iterator<Item = RankedTransition> {
        match self {
            Self::Narrow(automaton) => AnyOf::A(automaton.ranked(state)),
            Self::Wide(automaton) => AnyOf::B(automaton.ranked(state)),
            Self::Compact(automaton) => AnyOf::C(automaton.ranked(state)),
            Self::EditOverlay(automaton) => AnyOf::D(automaton.ranked(state)),
        }
    }
}
