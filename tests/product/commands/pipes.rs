//! Commands as filters in a pipeline, where the other end may be slow or may stop reading.

use crate::support::{Folder, assert_starts_with};

/// Sends `command` one line, and asserts that its answer starts with `answer` and comes while the input is open.
#[track_caller]
fn assert_answers_at_once(command: &str, line: &str, answer: &str) {
    let folder = Folder::new();
    let mut process = folder.spawn(command);
    process.send(line);
    assert_starts_with(&process.read_line(), answer);

    process.close_stdout();
    assert_eq!(process.finish().expect_no_error().stderr, "");
}

#[test]
fn lookup_answers_each_line_as_it_arrives() {
    assert_answers_at_once("lookup en", "A\r\n", "1\tA");
}

#[test]
fn word_answers_each_line_as_it_arrives() {
    assert_answers_at_once("word en", "1\n", "1\tA");
}

#[test]
fn suggest_answers_each_line_as_it_arrives() {
    assert_answers_at_once("suggest en", "teh\n", "teh\tthe");
}

#[test]
fn check_answers_each_line_as_it_arrives() {
    assert_answers_at_once("check en", "teh\n", "-:1:1: teh: the");
}

#[test]
fn list_ends_quietly_when_its_reader_stops() {
    let folder = Folder::new();
    let mut process = folder.spawn("list en");
    assert_eq!(process.read_line(), "A\n");

    process.close_stdout();
    assert_eq!(process.finish().expect_no_error().stderr, "");
}
