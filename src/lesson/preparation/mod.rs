//! The steps that come before a method's own.

use super::input::LessonInput;
use super::recording::{Recorder, Wording};
use crate::automaton::Graph;
use crate::error::Result;

/// An automaton that is ready for a method, and the recorder that has the steps so far.
pub(super) struct Prepared {
    pub recorder: Recorder,
    /// It is deterministic, and all its states are reachable. Either it is complete, or no state of it is dead.
    /// Some of its ids may have been released.
    pub graph: Graph,
}

/// Records the start of a method that minimizes `input`. The method ends with [`Recorder::finish`].
pub(super) fn prepare(input: &LessonInput, wording: Wording) -> Result<Prepared> {
    let graph = input.unminimized();
    let recorder = Recorder::new(&graph, wording);
    Ok(Prepared { recorder, graph })
}
