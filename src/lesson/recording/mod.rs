//! Records an algorithm's events as frames, each with the automaton at that moment and a sentence about it.

mod frame;
mod recorder;
pub(super) mod sentences;
mod snapshot;

pub(crate) use frame::{Frame, Recording, Role, StepKind, WordCount};
pub(super) use recorder::Recorder;
pub(super) use sentences::Wording;
pub(super) use snapshot::SnapshotEdge;
