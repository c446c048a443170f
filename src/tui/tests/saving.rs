//! Saving the main dictionary, and the question about unsaved edits.

use std::fs;

use super::support::{TestFolder, assert_shows, open, words_in};
use crate::tui::driver::Driver;

/// Opens `dictionary`, and adds the word “emu” in Browse.
fn open_and_edit(dictionary: &str) -> Driver {
    let mut driver = open(dictionary);
    driver.go_to("Browse").press("+").answer("emu");
    driver
}

#[test]
fn quitting_asks_about_unsaved_edits() {
    let folder = TestFolder::new();
    let mut driver = open_and_edit(&folder.build("words.lxs", &["ant"]));
    assert_shows(driver.press("g - q"), "2 edits not yet saved");
    assert!(!driver.has_quit());
}

#[test]
fn quitting_twice_discards_the_edits() {
    let folder = TestFolder::new();
    let path = folder.build("words.lxs", &["ant"]);
    assert!(open_and_edit(&path).press("q q").has_quit());
    assert_eq!(words_in(&path), ["ant"]);
}

#[test]
fn quitting_after_a_save_asks_nothing() {
    let folder = TestFolder::new();
    let mut driver = open_and_edit(&folder.build("words.lxs", &["ant"]));
    assert!(driver.press("Ctrl-S q").has_quit());
}

#[test]
fn a_save_merges_with_what_another_program_wrote() {
    let folder = TestFolder::new();
    let path = folder.build("words.lxs", &["ant", "bee"]);
    let mut driver = open_and_edit(&path);
    driver.press("g -");

    folder.build("words.lxs", &["ant", "bee", "theirs"]);
    assert_shows(driver.press("Ctrl-S"), "both sets of edits");
    assert_eq!(words_in(&path), ["bee", "emu", "theirs"]);
}

#[test]
fn a_list_is_kept_unless_the_user_agrees_to_replace_it() {
    let folder = TestFolder::new();
    let path = folder.write("list.txt", "b\na\n");
    let mut driver = open_and_edit(&path);

    assert_shows(driver.press("Ctrl-S").answer(&path), "exists already");
    driver.press("Enter");
    assert_eq!(fs::read_to_string(&path).unwrap(), "b\na\n");

    driver.press("Ctrl-S").answer(&path).choose("Replace it");
    assert_eq!(fs::read_to_string(&path).unwrap(), "a\nb\nemu\n");
}

#[test]
fn a_table_is_not_replaced_by_a_built_file() {
    let folder = TestFolder::new();
    let path = folder.write("counts.csv", "the,5\ncat,2\n");
    let mut driver = open_and_edit(&path);

    driver.press("Ctrl-S").answer(&path).choose("Replace it");
    assert_shows(&driver, "it is an input");
    assert_eq!(fs::read_to_string(&path).unwrap(), "the,5\ncat,2\n");
}

#[test]
fn rebuilding_the_open_file_leaves_the_old_answers() {
    let folder = TestFolder::new();
    let mut driver = open(&folder.build("words.lxs", &["old"]));
    folder.build("words.lxs", &[]);
    assert_shows(driver.press("old"), "✓ word 1");
}
