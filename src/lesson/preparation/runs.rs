//! The runs of words that a lesson shows before and after its method has worked.

use crate::lesson::input::LessonInput;
use crate::lesson::recording::{AutomatonSnapshot, Frame, Recording, trace};

/// Runs each word of `input` after the first step of `recording`, and again after the last.
pub(super) fn add(recording: &mut Recording, input: &LessonInput) {
    let after = runs(
        recording.result(),
        input,
        "We run a word through the minimal automaton.",
    );
    let start = &recording.frames[0].automaton;
    // A method that builds from nothing has no automaton yet to run a word through.
    if start.is_named() || start.transition_count() > 0 {
        let before = runs(
            start,
            input,
            "We run a word through the automaton as it was given.",
        );
        recording.frames.splice(1..1, before);
    }
    recording.frames.extend(after);
}

/// The steps of all the runs through `automaton`. Each run opens by saying the `place`.
fn runs(automaton: &AutomatonSnapshot, input: &LessonInput, place: &str) -> Vec<Frame> {
    let mut frames = Vec::new();
    for word in &input.runs {
        let mut run = trace(automaton, word);
        run[0].sentence = format!("{place} {}", run[0].sentence);
        frames.extend(run);
    }
    frames
}
