//! Records an algorithm's events as frames, each with the automaton at that moment and a sentence about it.

pub(super) mod frame;
pub(super) mod recorder;
mod sentences;
pub(super) mod snapshot;
