//! The steps that remove the states to which no word leads.

use crate::automaton::StateId;
use crate::lesson::recording::sentences::capitalized;
use crate::lesson::recording::{Question, Recorder, StepKind};
use crate::text::counted;

/// Points out the unreachable states in one step, and removes them in the next. Without any, there is no step.
pub(super) fn remove(recorder: &mut Recorder) {
    let automaton = &recorder.next.automaton;
    let unreachable: Vec<StateId> = automaton.unreachable_states();
    if unreachable.is_empty() {
        return;
    }

    let states = automaton.states_text(&unreachable);
    let start = automaton.states_text(automaton.initial_states());
    let reason = format!(
        "{} unreachable: no word leads there from {start}. What no run enters has no part in the language.",
        capitalized(&automaton.states_are(&unreachable))
    );
    let question = Question::which_state("Which state is unreachable?", automaton, &unreachable);
    recorder.ask(question);
    recorder.push_with_transitions(StepKind::Prepare, &unreachable, reason);

    for &state in &unreachable {
        recorder.remove_state(state);
    }
    let sentence = format!(
        "Removing {states} leaves {}, and the same words.",
        counted(recorder.next.automaton.state_count(), "state")
    );
    recorder.push_with_transitions(StepKind::Prepare, &[], sentence);
}
