//! `check` and `suggest`.

use crate::support::{Folder, assert_starts_with};

#[test]
fn check_names_the_file_the_line_and_the_column() {
    let folder = Folder::new();
    folder.write("text", "Café, sir!\r\nWe recieve mail@example.org\n");
    let outcome = folder.run("check en text -n 1").expect_status(1);
    assert_eq!(outcome.stdout, "text:2:4: recieve: receive\n");
}

#[test]
fn check_accepts_personal_words_with_either_apostrophe() {
    let folder = Folder::new();
    folder.write("text", "señor! lexiscope’s lexiscope's\n");
    folder.write("mine", "lexiscope's\nseñor\n");
    assert_eq!(folder.ok("check en text --words mine"), "");
}

#[test]
fn check_counts_columns_in_a_line_of_megabytes() {
    let line = "word ".repeat(500_000) + "wrod";
    let outcome = Folder::new().pipe("check en -n 1", line);
    assert_eq!(outcome.stdout, "-:1:2500001: wrod: word\n");
}

#[test]
fn check_lists_a_misspelling_each_time_that_it_occurs() {
    let outcome = Folder::new().pipe("check en --list", "teh cat teh");
    assert_eq!(outcome.stdout, "teh\nteh\n");
}

/// A folder in which `few` has two words, of which only the rules can say which is nearer to `xuva`.
fn folder_with_two_candidates() -> Folder {
    let folder = Folder::new();
    folder.write("few", "chuva\nluva\n");
    folder
}

#[test]
fn suggest_takes_the_rules_of_a_language() {
    let outcome = folder_with_two_candidates().run("suggest few xuva --lang pt -n 1");
    assert_eq!(outcome.stdout, "xuva\tchuva\n");
}

#[test]
fn suggest_takes_a_file_of_rules() {
    let folder = folder_with_two_candidates();
    folder.write("rules", "x -> l : 0.1\n");
    let outcome = folder.run("suggest few xuva --rules rules -n 1");
    assert_eq!(outcome.stdout, "xuva\tluva\n");
}

#[test]
fn a_bad_rule_is_reported_with_its_file_and_line() {
    let folder = folder_with_two_candidates();
    folder.write("broken", "x -> l\nx y\n");
    let message = folder.error("suggest few xuva --rules broken");
    assert_starts_with(&message, "error: broken, line 2: ");
}

#[test]
fn suggest_gives_the_cost_of_each_suggestion_in_typos() {
    let folder = folder_with_two_candidates();
    folder.write("rules", "x -> l : 0.25\n");
    let outcome = folder.run("suggest few xuva --rules rules --json");
    let answer: serde_json::Value = serde_json::from_str(&outcome.stdout).unwrap();
    assert_eq!(answer["suggestions"][0]["cost"], 0.25);
}

#[test]
fn a_correct_word_costs_nothing() {
    let answer = Folder::new().json("suggest en world");
    assert_eq!(answer["suggestions"][0]["cost"], 0.0);
}

/// What `check` prints for `text`, with one suggestion for each word and with `Zorvak` as a personal word.
fn check_with_personal_word(text: &str) -> String {
    let folder = Folder::new();
    folder.write("mine", "Zorvak\n");
    folder.pipe("check en --words mine -n 1", text).stdout
}

#[test]
fn check_accepts_the_possessive_of_a_personal_word() {
    assert_eq!(check_with_personal_word("Zorvak's ZORVAK’S"), "");
}

#[test]
fn check_suggests_personal_words_and_their_possessives() {
    assert_eq!(
        check_with_personal_word("Zorvack\nZorvack's\nzorvak"),
        "-:1:1: Zorvack: Zorvak\n-:2:1: Zorvack's: Zorvak's\n-:3:1: zorvak: Zorvak\n"
    );
}
