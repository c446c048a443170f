//! `lookup` and `word`: from words to their numbers and back.

use crate::support::{Folder, assert_contains};

#[test]
fn lookup_counts_from_one() {
    let printed = Folder::new().ok("lookup words.txt ação stay");
    assert_eq!(printed, "1\tação\n8\tstay\n");
}

#[test]
fn lookup_gives_the_number_in_json() {
    assert_eq!(Folder::new().json("lookup words.txt pay")["number"], 5);
}

#[test]
fn one_missing_word_makes_the_status_1() {
    let outcome = Folder::new().pipe("lookup words.txt", "pay\nnothing\n");
    assert_eq!(outcome.expect_status(1).stdout, "5\tpay\n-\tnothing\n");
}

#[test]
fn lookup_reads_windows_line_endings() {
    let outcome = Folder::new().pipe("lookup words.txt", "pay\r\n");
    assert_eq!(outcome.stdout, "5\tpay\n");
}

#[test]
fn a_word_with_a_combining_accent_is_found_and_printed_as_typed() {
    let outcome = Folder::new().pipe("lookup words.txt", "na\u{303}o\n");
    assert_eq!(outcome.stdout, "4\tna\u{303}o\n");
}

#[test]
fn an_escape_sequence_does_not_reach_the_terminal() {
    let outcome = Folder::new().pipe("lookup words.txt", "x\x1b[2J\n");
    assert_eq!(outcome.expect_status(1).stdout, "-\tx␛[2J\n");
}

#[test]
fn word_skips_numbers_out_of_range() {
    let outcome = Folder::new().run("word words.txt 0 8 9");
    assert_eq!(outcome.expect_status(1).stdout, "8\tstay\n");
}

#[test]
fn word_gives_the_range_for_each_number_outside_it() {
    let outcome = Folder::new().run("word words.txt 0 8 9");
    assert_eq!(outcome.stderr.matches("1 to 8").count(), 2, "{outcome}");
}

#[test]
fn word_refuses_what_is_not_a_number() {
    let message = Folder::new().error("word words.txt first");
    assert_contains(&message, "first");
    assert_contains(&message, "number");
}

#[test]
fn a_misspelled_command_is_told_the_right_one() {
    assert_contains(&Folder::new().error("lokup en cat"), "'lookup'");
}
