//! The lesson on numbering (perfect hashing): count the words ahead of each state, then add up along a word's path.

use crate::automaton::{Automaton, CountedDag, StateId};
use crate::construct::Change;
use crate::error::Result;
use crate::lesson::input::LessonInput;
use crate::lesson::method::{Method, Purpose, WorkingData, line};
use crate::lesson::preparation::prepare_result;
use crate::lesson::recording::StepKind::BeginWord;
use crate::lesson::recording::{
    Frame, Recorder, Recording, StepKind, WordCount, Wording, sentences,
};
use crate::query::numbering_steps;
use crate::text::{counted, quoted};

const COUNT: StepKind = StepKind::Own("count");
const SUM: StepKind = StepKind::Own("sum");

pub(super) const METHOD: Method = Method {
    name: "numbering",
    title: "Numbering",
    summary: "How the words get their numbers",
    purpose: Purpose::Explain,
    handles_cycles: false,
    listing: &[
        line("count each state's words, last first", &[COUNT]),
        line("to number a word, start from 1", &[BeginWord]),
        line("  at each letter, add the words that", &[SUM]),
        line("  end here or take an earlier letter", &[SUM]),
    ],
    working_data: WorkingData::WordCounts,
    record,
    build: None,
};

/// No state is merged or kept, so only the first sentence is ever asked for.
const WORDING: Wording = Wording {
    start,
    ..Wording::INCREMENTAL
};

/// Counts at every state, and then numbers each word that the input adds and does not remove again.
fn record(input: &LessonInput) -> Result<Recording> {
    let automaton = input.counted_result()?;
    let mut recorder = prepare_result(input, WORDING)?.recorder;
    recorder.restart_on_copy(&automaton);
    for state in automaton.dag.states() {
        record_count(&mut recorder, &automaton, state);
    }
    recorder.next.registered.clear();

    let words = input.words();
    for edit in &input.edits {
        if edit.change == Change::Add && words.contains(&edit.word) {
            record_number(&mut recorder, &automaton, &edit.word);
        }
    }
    Ok(recorder.finish())
}

fn start(frame: &Frame) -> String {
    format!(
        "This minimal automaton has {}. It will number its words without storing one of them.",
        counted(frame.automaton.state_count(), "state")
    )
}

/// Records the step that counts the right language of `state` from those of its successors.
fn record_count(recorder: &mut Recorder, automaton: &CountedDag, state: StateId) {
    let mut terms = Vec::new();
    if automaton.is_final(state) {
        terms.push("1 that ends here".to_owned());
    }
    for transition in automaton.transitions(state) {
        let words = automaton.right_language_size(transition.target);
        terms.push(format!(
            "{words} by {}",
            recorder.next.automaton.letter_text(transition.letter)
        ));
    }
    if terms.is_empty() {
        terms.push("none".to_owned());
    }

    let words = automaton.right_language_size(state);
    let state = recorder.shown_id(state);
    recorder.next.word_counts.push(WordCount { state, words });
    // A counted state gets the mark of a registered one.
    recorder.next.registered.insert(state);

    let sentence = format!(
        "State {} has {}, {}: {}.",
        recorder.name(state),
        counted(words, "ending"),
        sentences::right_language(&recorder.next, state),
        terms.join(" + ")
    );
    recorder.push_frame(COUNT, Some(state), sentence);
}

/// Records a step for `word` as a whole, and one for each of its letters.
fn record_number(recorder: &mut Recorder, automaton: &CountedDag, word: &str) {
    let name = quoted(word);
    let mut source = recorder.next.automaton.root();
    recorder.next.word = Some(word.into());
    let sentence = format!("The number of {name} is 1 plus the words before it.");
    recorder.push_frame(BeginWord, Some(source), sentence);

    let steps = numbering_steps(automaton, word);
    for (index, step) in steps.iter().enumerate() {
        let letter = recorder.next.automaton.letter_text(step.ranked.letter);
        let passed = counted(step.ranked.before, "word");
        let number = step.words.start + 1;
        let outcome = if index + 1 == steps.len() {
            format!("So {name} is word {number}")
        } else {
            format!("The sum is {number}")
        };
        let sentence = format!(
            "Taking {letter} from state {} passes {passed}: those that end there or take an earlier letter. \
             {outcome}.",
            recorder.name(source)
        );

        let target = recorder.shown_id(step.ranked.target);
        recorder.push_frame(SUM, Some(target), sentence);
        source = target;
    }
}
