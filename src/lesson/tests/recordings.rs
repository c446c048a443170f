//! The frames that every method records, against the words that they should accept.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::{edited, edits};
use crate::automaton::NamedAutomaton;
use crate::construct::Change;
use crate::lesson::input::LessonInput;
use crate::lesson::recording::StepKind;
use crate::lesson::{Frame, Lesson, METHODS, Purpose, Scenario, WordEdit};
use crate::testing::{cyclic_graphs, language, right_languages, words};

/// The longest of the generated words.
const LONGEST_WORD: usize = 5;

fn inputs() -> impl Strategy<Value = LessonInput> {
    (prop::collection::vec(words(), 0..5), edits()).prop_map(|(given, edits)| LessonInput {
        given,
        edits,
        ..LessonInput::default()
    })
}

/// The same change of words as sorted additions and then removals, which is the order that `sorted-cyclic` takes.
fn with_sorted_edits(input: &LessonInput) -> LessonInput {
    let start = BTreeSet::from_iter(input.given.clone());
    let end = edited(&start, &input.edits);
    let mut edits = WordEdit::for_each(end.difference(&start), Change::Add).unwrap();
    edits.extend(WordEdit::for_each(start.difference(&end), Change::Remove).unwrap());
    LessonInput {
        edits,
        ..input.clone()
    }
}

/// The words that `frame` of `scenario` should accept.
fn expected_words(scenario: &Scenario, frame: &Frame) -> BTreeSet<String> {
    let start = BTreeSet::from_iter(scenario.input.given.clone());
    let edits = &scenario.input.edits;
    match scenario.method.purpose {
        Purpose::Construct => {
            let mut words = scenario.words();
            if scenario.method.name == "sorted" {
                words.sort();
            }
            words.into_iter().take(frame.edits_done).collect()
        }
        Purpose::Edit => edited(&start, &edits[..frame.edits_done]),
        Purpose::Minimize | Purpose::Explain => edited(&start, edits),
    }
}

#[test]
fn no_two_methods_have_the_same_name() {
    let names: BTreeSet<&str> = METHODS.iter().map(|method| method.name).collect();
    assert_eq!(names.len(), METHODS.len(), "the names are {names:?}");
}

#[test]
fn each_step_has_a_line_in_the_listing_of_its_method() {
    let lesson = Lesson::named("removal", &mut Default::default()).unwrap();
    for &method in METHODS {
        let listed: Vec<StepKind> = method
            .listing
            .iter()
            .flat_map(|line| line.steps.to_vec())
            .collect();
        let recording = lesson.scenario.with_method(method).run().unwrap();
        // The start and the result are not steps of the algorithm.
        for frame in &recording.frames[1..recording.last_index()] {
            assert!(
                listed.contains(&frame.kind),
                "{method:?} has no line for {:?}",
                frame.kind
            );
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(40))]

    #[test]
    fn each_frame_accepts_the_words_that_it_should(input in inputs()) {
        for &method in METHODS {
            let input = match method.name {
                "sorted-cyclic" => with_sorted_edits(&input),
                _ => input.clone(),
            };
            let scenario = Scenario { method, input };
            // Brzozowski's reversed automata are nondeterministic, and have a test of their own.
            if method.name == "brzozowski" {
                continue;
            }
            for frame in &scenario.run()?.frames {
                let accepted = language(&frame.automaton, 2 * LONGEST_WORD);
                prop_assert_eq!(accepted, expected_words(&scenario, frame), "{:?}: {}", method, frame.sentence);
            }
        }
    }

    #[test]
    fn every_method_ends_with_one_state_for_each_right_language(input in inputs()) {
        let words = edited(&BTreeSet::from_iter(input.given.clone()), &input.edits);
        let expected = right_languages(&words).len();
        for &method in METHODS {
            let recording = Scenario { method, input: input.clone() }.run()?;
            prop_assert_eq!(recording.result().state_count(), expected, "{:?}", method);
        }
    }

    #[test]
    fn every_method_for_cycles_ends_with_the_edited_language(graph in cyclic_graphs(), edits in edits()) {
        let expected = edited(&language(&graph, LONGEST_WORD), &edits);
        let mut scenario = Scenario::of_automaton(NamedAutomaton::from_graph(&graph));
        scenario.input.edits = edits;
        for &method in METHODS.iter().filter(|method| method.handles_cycles) {
            let recording = scenario.with_method(method).run()?;
            prop_assert_eq!(&language(recording.result(), LONGEST_WORD), &expected, "{:?}", method);
        }
    }
}
