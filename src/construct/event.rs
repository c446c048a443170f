//! What the algorithms tell an observer as they work.

use crate::automaton::StateId;

/// Whether a word goes in or out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Change {
    Add,
    Remove,
}

/// A transition, named by where it starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TransitionId {
    pub source: StateId,
    pub letter: char,
}

/// One thing that an algorithm did. Replaying the events in order rebuilds the automaton at each moment.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Event<'a> {
    /// Work on `word` starts. Its first `shared` bytes have a path already, which ends at `state`.
    Began {
        word: &'a str,
        change: Change,
        shared: usize,
        state: StateId,
    },
    /// The word was in already, or was not there to remove.
    Skipped {
        word: &'a str,
        change: Change,
    },
    Created {
        state: StateId,
        entry: TransitionId,
    },
    /// The word has gone in or out: `state`, where it ends, gained or lost its final mark.
    Marked {
        state: StateId,
        change: Change,
    },
    /// `entry` now leads to `clone`. Without an entry, the clone is the new initial state.
    Cloned {
        original: StateId,
        clone: StateId,
        entry: Option<TransitionId>,
    },
    /// `state` was deleted, because it accepts nothing or cannot be reached.
    Pruned {
        state: StateId,
    },
    /// `state` left the register, because its signature is about to change.
    Withdrawn {
        state: StateId,
    },
    Registered {
        state: StateId,
    },
    /// `state` was deleted, and whatever led to it leads to its twin.
    Merged {
        state: StateId,
        into: StateId,
    },
    /// The algorithm goes on to call `state` by another id.
    Renumbered {
        state: StateId,
        to: StateId,
    },
    /// A signature was looked up, or compared with another.
    Compared,
    /// A depth-first pass arrived at `state`.
    Entered {
        state: StateId,
    },
    /// The states were grouped by height, from 0 up.
    Levelled {
        levels: &'a [Vec<StateId>],
    },
    /// The states of one height were sorted by signature.
    Sorted {
        height: usize,
        states: &'a [StateId],
    },
    /// Each of `states` is in the class that `class` has at its index. The partition is stable when a round splits no
    /// class.
    Partitioned {
        states: &'a [StateId],
        class: &'a [StateId],
        is_stable: bool,
    },
    /// A batch ends: the next word might not fit in `bound` states, or there is none.
    BatchEnded {
        bound: usize,
    },
}

/// Whoever watches an algorithm.
pub(crate) trait Observer {
    /// Without it, an algorithm may skip the events that take work to describe.
    const IS_WATCHING: bool = true;

    fn on(&mut self, event: Event);

    /// Asked by the algorithms that can stop half-way and still leave an equivalent automaton.
    fn wants_stop(&self) -> bool {
        false
    }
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

    fn wants_stop(&self) -> bool {
        (**self).wants_stop()
    }
}
