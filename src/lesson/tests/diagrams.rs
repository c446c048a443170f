//! Drawings in text and as slides. Each drawing in text must read back as the automaton that it was made from.

use std::collections::BTreeMap;

use proptest::prelude::*;

use super::diagram_reader::{DiagramReader, DrawnAutomaton};
use super::{edits, record_lesson};
use crate::lesson::diagram::{Canvas, DiagramLayout, Spacing};
use crate::lesson::input::LessonInput;
use crate::lesson::{Frame, Lesson, METHODS, Method, Recording, Scenario, slides};
use crate::testing::cyclic_graphs;

/// The spacing with the least room in which states still have their numbers.
const TIGHT: Spacing = Spacing {
    is_wide: false,
    is_tall: false,
    is_dense: false,
};

/// How many frames of a recording a quick test reads back. They are spread evenly, and end with the last.
const SAMPLED_FRAMES: usize = 10;

/// As a number of frames to read back, this is all of them.
const ALL_FRAMES: usize = usize::MAX;

fn assert_reads_back(layout: &DiagramLayout, frame: &Frame, spacing: Spacing) {
    let lines = Canvas::new(&layout.scene(frame, spacing)).lines();
    let expected = DrawnAutomaton::from(frame);
    let read = DiagramReader::new(&lines).read();
    assert_eq!(read, Ok(expected), "in\n{}", lines.join("\n"));
}

/// Reads back about `count` frames, each in the layout of the whole run and in one of its own.
fn assert_frames_read_back(recording: &Recording, count: usize) {
    let layout = DiagramLayout::new(&recording.frames);
    let stride = recording.frames.len().div_ceil(count);
    for frame in recording.frames.iter().rev().step_by(stride) {
        assert_reads_back(&layout, frame, TIGHT);
        assert_reads_back(&layout, frame, Spacing::ROOMY);
        assert_reads_back(
            &DiagramLayout::new(std::slice::from_ref(frame)),
            frame,
            TIGHT,
        );
    }
}

/// Reads back about `count` frames of each method that can run on `input`.
fn assert_methods_read_back(input: &LessonInput, count: usize) {
    for &method in METHODS {
        if input.automaton.is_none() || method.handles_cycles {
            let input = input.clone();
            assert_frames_read_back(&Scenario { method, input }.run().unwrap(), count);
        }
    }
}

/// Some words, of which one letter is two cells wide, and some edits.
fn inputs_of_words() -> impl Strategy<Value = LessonInput> {
    let given = prop::collection::vec("[ab寿]{0,4}", 0..7);
    (given, edits()).prop_map(|(given, edits)| LessonInput {
        given,
        edits,
        ..LessonInput::default()
    })
}

fn inputs_with_cycles() -> impl Strategy<Value = LessonInput> {
    (cyclic_graphs(), edits()).prop_map(|(graph, edits)| LessonInput {
        automaton: Some(crate::automaton::NamedAutomaton::from_graph(&graph)),
        edits,
        ..LessonInput::default()
    })
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(16))]

    #[test]
    fn drawings_of_some_words_read_back(input in inputs_of_words()) {
        assert_methods_read_back(&input, SAMPLED_FRAMES);
    }

    #[test]
    fn drawings_of_a_cyclic_automaton_read_back(input in inputs_with_cycles()) {
        assert_methods_read_back(&input, SAMPLED_FRAMES);
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(40))]

    #[test]
    #[ignore = "slow: run optimized by .ci/run"]
    fn every_drawing_of_some_words_reads_back(input in inputs_of_words()) {
        assert_methods_read_back(&input, ALL_FRAMES);
    }

    #[test]
    #[ignore = "slow: run optimized by .ci/run"]
    fn every_drawing_of_a_cyclic_automaton_reads_back(input in inputs_with_cycles()) {
        assert_methods_read_back(&input, ALL_FRAMES);
    }
}

#[test]
fn drawings_of_every_lesson_read_back() {
    for lesson in Lesson::built_in() {
        assert_frames_read_back(&lesson.scenario.run().unwrap(), SAMPLED_FRAMES);
    }
}

#[test]
#[ignore = "slow: run optimized by .ci/run"]
fn every_drawing_of_every_lesson_reads_back() {
    for lesson in Lesson::built_in() {
        assert_frames_read_back(&lesson.scenario.run().unwrap(), ALL_FRAMES);
    }
}

#[test]
fn a_state_keeps_its_place_from_step_to_step() {
    let frames = record_lesson("rework").frames;
    let layout = DiagramLayout::new(&frames);
    let mut first_places = BTreeMap::new();
    for (index, frame) in frames.iter().enumerate() {
        for state in layout.scene(frame, Spacing::ROOMY).states {
            let first = *first_places.entry(state.id).or_insert(state.at);
            assert_eq!(state.at, first, "state {} in frame {index}", state.id);
        }
    }
}

/// The slide, saved as `name`, of the step that adds a word made of the signs that SVG and DOT reserve.
fn slide_of_reserved_signs(name: &str) -> String {
    let scenario = Scenario::of_words(Method::FOR_WORDS, [r#"<a&"\"#]).unwrap();
    let frames = scenario.run().unwrap().frames;
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    slides::save(&frames[2], &DiagramLayout::new(&frames), &path).unwrap();
    std::fs::read_to_string(path).unwrap()
}

#[test]
fn a_word_stays_text_in_svg() {
    let svg = slide_of_reserved_signs("step.svg");
    assert!(svg.contains(r#"“&lt;a&amp;"\”"#), "{svg}");
}

#[test]
fn a_word_stays_text_in_dot() {
    let dot = slide_of_reserved_signs("step.dot");
    assert!(dot.contains(r#"“<a&amp;\"\\”"#), "{dot}");
}
