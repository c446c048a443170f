//! The observer pattern, by which a lesson watches the same code that builds real dictionaries.
//!
//! [`Event`] has what many algorithms do. An algorithm that has more to report declares a subtrait of [`Observer`]
//! in its own file.

use crate::automaton::StateId;

/// Whether a word is added or removed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Change {
    /// The word is to be accepted.
    Add,
    /// The word is not to be accepted.
    #[cfg(feature = "cli")]
    Remove,
}

/// A transition, identified by the state that it leaves and its letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TransitionId {
    pub source: StateId,
    pub letter: char,
}

/// One thing that an algorithm did. Replaying the events in order rebuilds the automaton at each moment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Event<'a> {
    /// Work on `word` starts. Its first `shared` bytes have a path already, which ends at `state`.
    #[cfg(feature = "cli")]
    Began {
        word: &'a str,
        change: Change,
        shared: usize,
        state: StateId,
    },
    /// Work on the next of some sorted words starts. It has its first `shared` bytes in common with the word before
    /// it, and those lead to `state`.
    BeganInOrder {
        word: &'a str,
        shared: usize,
        state: StateId,
    },
    /// The word was accepted already, or was not there to remove.
    #[cfg(feature = "cli")]
    Skipped { word: &'a str, change: Change },
    /// `state` is new, and `entry` leads to it.
    Created { state: StateId, entry: TransitionId },
    /// The word has been added or removed: `state`, where it ends, became final or stopped being so.
    Marked { state: StateId, change: Change },
    /// `clone` is a new copy of `original`, and `entry` leads to it. Without an entry, it is the new initial state.
    #[cfg(feature = "cli")]
    Cloned {
        original: StateId,
        clone: StateId,
        entry: Option<TransitionId>,
    },
    /// `state` was deleted, because it accepts nothing or cannot be reached.
    #[cfg(feature = "cli")]
    Pruned { state: StateId },
    /// `state` left the register, because its signature is about to change.
    #[cfg(feature = "cli")]
    Withdrawn { state: StateId },
    /// `state` stays, as the representative of all states with its right language.
    Registered { state: StateId },
    /// `state` was deleted, and whatever led to it leads to the equivalent state `into`.
    Merged { state: StateId, into: StateId },
    /// The algorithm goes on to call `state` by another id.
    Renumbered { state: StateId, to: StateId },
    /// A signature was looked up, or compared with another.
    Compared,
}

/// Receives the events of an algorithm.
pub(crate) trait Observer {
    /// Whether events are of any use. If not, an algorithm may skip those that take work to describe.
    const IS_WATCHING: bool = true;

    /// Takes the next event.
    fn on(&mut self, event: Event);
}

/// The observer of a real build. It compiles to nothing.
#[derive(Clone, Copy, Default)]
pub(crate) struct NullObserver;

impl Observer for NullObserver {
    const IS_WATCHING: bool = false;

    #[inline(always)]
    fn on(&mut self, _: Event) {}
}

impl<O: Observer> Observer for &mut O {
    fn on(&mut self, event: Event) {
        (**self).on(event);
    }
}
