//! The built-in lessons, lesson files, and the inputs that are refused.

use super::record_lesson;
use crate::error::{Error, ErrorKind, Hint, Problem};
use crate::lesson::{Lesson, Method, Scenario};

fn parse_error(text: &str) -> Error {
    Lesson::parse(text).unwrap_err()
}

#[test]
fn the_lessons_end_in_their_known_counts() {
    for (name, size) in [
        ("first", "6 states, 8 transitions"),
        ("rework", "17 states, 20 transitions"),
        ("cloning", "6 states, 7 transitions"),
        ("shrinking", "5 states, 6 transitions"),
        ("removal", "18 states, 22 transitions"),
        ("moore", "4 states, 8 transitions"),
        ("useless", "4 states, 6 transitions"),
        ("subsets", "4 states, 8 transitions"),
        ("unique", "3 states, 6 transitions"),
    ] {
        assert_eq!(
            record_lesson(name).result().size_text(),
            size,
            "the lesson {name}"
        );
    }
}

#[test]
fn the_cloning_lesson_names_the_false_word() {
    let frames = record_lesson("cloning").frames;
    let text: String = frames
        .into_iter()
        .map(|frame| frame.sentence + "\n")
        .collect();
    assert!(text.contains("the false word “abe”"), "{text}");
}

#[test]
fn too_many_words_are_refused_with_how_many_fit() {
    let words = ('a'..='z').map(|letter| letter.to_string().repeat(20));
    let scenario = Scenario::of_words(Method::FOR_WORDS, words).unwrap();
    let error = scenario.run().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit);
    assert_eq!(error.hint(), Some("the first 14 words would fit"));
}

#[test]
fn a_cycle_is_refused_with_the_methods_that_handle_one() {
    let lesson = Lesson::named("cyclic", &mut Default::default()).unwrap();
    let error = lesson
        .scenario
        .with_method(Method::FOR_WORDS)
        .run()
        .unwrap_err();
    assert_eq!(error.problem(), &Problem::Cyclic);

    let [Hint::ChooseAlgorithm(names)] = error.hints() else {
        panic!("the hints are {:?}", error.hints());
    };
    assert!(names.contains(&"moore"), "the names are {names:?}");
    assert!(!names.contains(&"revuz"), "the names are {names:?}");
}

#[test]
fn a_title_that_leaves_out_words_ends_in_an_ellipsis() {
    let scenario = Scenario::of_words(Method::FOR_WORDS, (1..=41).map(|number| number.to_string()));
    let title = Lesson::from(scenario.unwrap()).title;
    assert!(title.ends_with(" 39 40 …"), "{title}");
}

#[test]
fn an_unknown_algorithm_in_a_file_is_reported_at_its_line() {
    let error = parse_error("title = 'Pets'\n\nalgorithm = 'guess'\n");
    assert_eq!(error.to_string(), "line 3: there is no algorithm “guess”");
}

#[test]
fn a_file_without_a_title_is_refused() {
    assert_eq!(
        parse_error("add = ['cat']").to_string(),
        "the title is missing"
    );
}

#[test]
fn an_unknown_key_in_a_file_is_reported_at_its_line() {
    let error = parse_error("title = 'Pets'\nwords = ['cat']\n");
    assert_eq!(error.line(), Some(2), "{error}");
}

#[test]
fn a_fault_in_the_automaton_of_a_file_is_reported_at_its_line_of_that() {
    let error = parse_error("title = 'Pets'\nautomaton = '''\n0 1 a\nnonsense\n'''\n");
    assert!(
        error
            .to_string()
            .starts_with("in “automaton”: on its line 2, "),
        "{error}"
    );
}

#[test]
fn a_file_may_hold_a_regular_expression_and_ask_for_the_dead_state() {
    let lesson = Lesson::parse("title = 'Pairs'\nregex = '(ab)*'\ncomplete = true\n").unwrap();
    assert_eq!(
        lesson.scenario.run().unwrap().result().size_text(),
        "3 states, 6 transitions"
    );
}

#[test]
fn a_file_may_name_words_to_run() {
    let lesson = Lesson::parse("title = 'Pairs'\nregex = '(ab)*'\nrun = ['aba']\n").unwrap();
    let last = lesson.scenario.run().unwrap().frames.pop().unwrap();
    assert!(
        last.sentence.ends_with("“aba” is rejected."),
        "{}",
        last.sentence
    );
}

#[test]
fn a_file_with_two_starts_is_refused() {
    let error = parse_error("title = 'Both'\nregex = 'a'\nautomaton = '0'\n");
    assert!(error.to_string().contains("only one of"), "{error}");
}
