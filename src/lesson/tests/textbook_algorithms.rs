//! The lessons on table filling, Hopcroft and Brzozowski: their sentences, tables and questions, against brute force.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::automata::{
    ALPHABET, accepted_words, accepts_from, automata, automaton, claims, names, record, textbook,
};
use super::record_lesson;
use crate::automaton::{Automaton, StateId};
use crate::lesson::recording::StepKind;
use crate::lesson::{AutomatonSnapshot, Frame, Question, Recording, Term};

fn sentences(recording: Recording) -> String {
    let sentences: Vec<String> = recording
        .frames
        .into_iter()
        .map(|frame| frame.sentence)
        .collect();
    sentences.join("\n")
}

fn right_answers(question: &Question) -> Vec<&str> {
    let right = question.choices.iter().filter(|choice| choice.is_right);
    right.map(|choice| choice.text.as_str()).collect()
}

/// The state that has `name`, or `None` for the dead state of a triangle.
fn state_or_dead(automaton: &AutomatonSnapshot, name: &str) -> Option<StateId> {
    automaton
        .states()
        .find(|&state| automaton.name(state) == name)
}

/// A cell of a triangle: the names of its column and its row, and its word if it is marked.
struct Cell {
    names: [String; 2],
    word: Option<String>,
}

fn cells(frame: &Frame) -> Vec<Cell> {
    let triangle = &frame.tables[0];
    let mut cells = Vec::new();
    for row in &triangle.rows {
        for (heading, cell) in triangle.header.iter().zip(row).skip(1) {
            let word = match &cell.terms[0] {
                Term::Word(word) => Some(word.clone()),
                _ => None,
            };
            let names = [heading.to_string(), row[0].to_string()];
            cells.push(Cell { names, word });
        }
    }
    cells
}

/// Whether the states of `cell` differ in finality, or a letter takes them to a pair that `frame` has marked.
fn can_be_marked(frame: &Frame, cell: &Cell) -> bool {
    let automaton = &frame.automaton;
    let states = |cell: &Cell| {
        cell.names
            .each_ref()
            .map(|name| state_or_dead(automaton, name))
    };
    let marked = cells(frame).into_iter().filter(|cell| cell.word.is_some());
    let marked: Vec<BTreeSet<_>> = marked.map(|cell| states(&cell).into()).collect();

    let [one, other] =
        states(cell).map(|state| state.is_some_and(|state| automaton.is_final(state)));
    let leads_to_mark = |letter| {
        let targets = states(cell).map(|state| automaton.step(state?, letter));
        marked.contains(&targets.into())
    };
    one != other || ALPHABET.into_iter().any(leads_to_mark)
}

#[test]
fn the_textbook_automaton_keeps_its_names() {
    for method in ["table", "hopcroft", "brzozowski"] {
        let recording = record(textbook(), method);
        let names = BTreeSet::from_iter(names(recording.result()));
        assert_eq!(names, ["{A,E}", "{B,H}", "C", "F", "G"].into(), "{method}");
    }
}

#[test]
fn the_built_in_lessons_merge_what_they_promise() {
    for (lesson, expected) in [
        ("table", "r0 r3 {r1,r4} {r2,r5}"),
        ("hopcroft", "P Q R {S,U} {T,W} {Y,Z}"),
        ("brzozowski", "P {Q,R} {S,T}"),
    ] {
        let recording = record_lesson(lesson);
        let mut names = names(recording.result());
        names.sort();
        assert_eq!(names.join(" "), expected);
    }
}

#[test]
fn table_filling_explains_the_textbook_automaton() {
    insta::assert_snapshot!(sentences(record(textbook(), "table")));
}

#[test]
fn hopcroft_explains_the_textbook_automaton() {
    insta::assert_snapshot!(sentences(record(textbook(), "hopcroft")));
}

#[test]
fn brzozowski_explains_the_textbook_automaton() {
    insta::assert_snapshot!(sentences(record(textbook(), "brzozowski")));
}

#[test]
fn hopcroft_separates_states_that_differ_only_in_a_missing_transition() {
    let partial = automaton(&[true, true], [(0, Some('0'), 1)]);
    let text = sentences(record(partial, "hopcroft"));
    assert!(text.contains("but state B has no transition"), "{text}");
}

#[test]
fn a_large_table_takes_a_step_for_each_round() {
    const STATES: usize = 20;
    let mut finals = [false; STATES];
    finals[0] = true;
    let ring = automaton(
        &finals,
        (0..2 * STATES).map(|cell| (cell / 2, Some(ALPHABET[cell % 2]), cell / 2 + 1)),
    );
    let frames = record(ring, "table").frames;
    let rounds = frames
        .iter()
        .filter(|frame| frame.sentence.starts_with("Round "));
    assert_eq!(rounds.count(), STATES - 2);
}

#[test]
fn brzozowski_reverses_a_nondeterministic_automaton_as_it_is() {
    let choice = automaton(&[false, true], [(0, Some('0'), 0), (0, Some('0'), 1)]);
    let frames = record(choice, "brzozowski").frames;
    assert_eq!(frames[1].kind, StepKind::OwnChapter("reverse"));
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn each_word_in_a_sentence_tells_its_states_apart(automaton in automata()) {
        for method in ["table", "hopcroft"] {
            for frame in &record(automaton.clone(), method).frames {
                if frame.kind == StepKind::Own("split") {
                    prop_assert_eq!(claims(frame).len(), 1, "{}", frame.sentence);
                }
                for (word, accepting, rejecting) in claims(frame) {
                    prop_assert!(accepts_from(&frame.automaton, accepting, word), "{}", frame.sentence);
                    prop_assert!(!accepts_from(&frame.automaton, rejecting, word), "{}", frame.sentence);
                }
            }
        }
    }

    #[test]
    fn each_word_in_the_triangle_tells_its_row_from_its_column(automaton in automata()) {
        let frames = record(automaton, "table").frames;
        let frame = frames.iter().find(|frame| frame.kind == StepKind::OwnChapter("join")).unwrap();
        for cell in cells(frame) {
            let Some(word) = &cell.word else { continue };
            let [column, row] = cell.names.each_ref().map(|name| {
                state_or_dead(&frame.automaton, name).is_some_and(|state| accepts_from(&frame.automaton, state, word))
            });
            prop_assert_ne!(column, row, "{:?}", cell.names);
        }
    }

    #[test]
    fn any_pair_that_can_be_marked_is_a_right_answer(automaton in automata()) {
        for steps in record(automaton, "table").frames.windows(2) {
            let Some(question) = &steps[1].question else { continue };
            if !question.prompt.starts_with("Which pair") {
                continue;
            }
            for cell in cells(&steps[0]) {
                let text = format!("the pair ({}, {})", cell.names[0], cell.names[1]);
                if let Some(choice) = question.choices.iter().find(|choice| choice.text == text) {
                    prop_assert_eq!(choice.is_right, can_be_marked(&steps[0], &cell), "{}", text);
                }
            }
        }
    }

    #[test]
    fn the_right_answers_about_a_splitter_are_the_classes_that_then_split(automaton in automata()) {
        let frames = record(automaton, "hopcroft").frames;
        for (index, frame) in frames.iter().enumerate() {
            let Some(question) = frame.question.as_ref().filter(|question| question.prompt.contains("splitter")) else {
                continue;
            };
            let splits = frames[index + 1..].iter().take_while(|frame| frame.kind == StepKind::Own("split"));
            let mut expected: BTreeSet<&str> = splits.map(|frame| frame.sentence.split(' ').nth(1).unwrap()).collect();
            if expected.is_empty() {
                expected.insert("none");
            }
            let answers = right_answers(question).into_iter();
            let classes = answers.map(|answer| answer.split([' ', ',']).nth(1).unwrap_or(answer));
            prop_assert_eq!(BTreeSet::from_iter(classes), expected);
        }
    }

    #[test]
    fn brzozowski_accepts_the_reversed_words_between_its_reversals(automaton in automata()) {
        let mut expected = BTreeSet::from_iter(accepted_words(&automaton));
        for frame in record(automaton, "brzozowski").frames {
            if frame.kind == StepKind::OwnChapter("reverse") {
                expected = expected.iter().map(|word| word.chars().rev().collect()).collect();
            }
            let accepted = BTreeSet::from_iter(accepted_words(&frame.automaton.to_named()));
            prop_assert_eq!(&accepted, &expected, "{}", frame.sentence);
        }
    }
}

#[test]
fn subsets_get_short_names_if_merging_them_would_make_a_long_one() {
    // The subsets {A,B,C} and {A,B,C,D} are equivalent.
    let moves =
        [(0, 0), (0, 1), (0, 2), (1, 3)].map(|(source, target)| (source, Some('0'), target));
    let recording = record(automaton(&[false, true, true, true], moves), "hopcroft");
    let result = recording.result();
    let names: Vec<&str> = result.states().map(|state| result.name(state)).collect();
    assert_eq!(names, ["S1", "{S2,S3}"]);
}

#[test]
fn hopcroft_says_why_a_letter_is_not_among_the_first_splitters() {
    let moves = [
        (0, Some('0'), 0),
        (0, Some('1'), 1),
        (1, Some('0'), 2),
        (1, Some('1'), 1),
        (2, Some('0'), 0),
        (2, Some('1'), 1),
    ];
    let text = sentences(record(automaton(&[false, false, true], moves), "hopcroft"));
    assert!(
        text.contains("enough: (class II, “0”). No transition on “1” enters that class"),
        "{text}"
    );
}

#[test]
fn a_sentence_counts_one_state_and_one_transition_in_the_singular() {
    let text = sentences(record(automaton(&[true], [(0, Some('0'), 0)]), "hopcroft"));
    assert!(text.contains("1 state, 1 transition."), "{text}");
}
