//! No save destroys a file that the explorer has read, and no change to such a file harms the explorer.

use std::fs;
use std::io::{Read, Write};
use std::path::Path;

use flate2::Compression;
use flate2::read::GzDecoder;
use flate2::write::GzEncoder;

use super::support::{SMALL_SCREEN, TestFolder, assert_shows, open, sample, words_in};
use crate::formats::Importer;
use crate::tui::driver::Driver;

/// Adds the word “emu” to the main dictionary.
fn add_word(driver: &mut Driver) -> &mut Driver {
    driver.go_to("Browse").press("+").answer("emu")
}

/// Saves the main dictionary over the file at `path`, and agrees to replace it.
fn save_over(driver: &mut Driver, path: &str) {
    driver
        .go_to("Browse")
        .press("S")
        .answer(path)
        .choose("Replace it");
}

/// Saves the first step of Minimize over the file at `path`, and agrees to replace it.
fn save_slide_over(driver: &mut Driver, path: &str) {
    driver
        .go_to("Minimize")
        .press("x")
        .answer(path)
        .choose("Replace it");
}

/// Asserts that `save` is refused, and leaves the file at `path` as it was.
#[track_caller]
fn assert_refused(driver: &mut Driver, save: fn(&mut Driver, &str), path: &str) {
    let before = fs::read(path).unwrap();
    save(driver, path);
    assert!(fs::read(path).unwrap() == before, "{path} was changed");

    // The message starts with the path, so it may wrap anywhere.
    let screen = driver.screen();
    let unwrapped = Vec::from_iter(screen.split_whitespace()).join(" ");
    assert!(
        unwrapped.contains("it is an input"),
        "no refusal is on\n{screen}"
    );
}

/// Copies a Hunspell pair into `folder`, and returns the path of its `.dic` file.
fn write_hunspell_pair(folder: &TestFolder) -> String {
    folder.write("small.aff", fs::read(sample("small.aff")).unwrap());
    folder.write("small.dic", fs::read(sample("small.dic")).unwrap())
}

/// Starts the explorer on a few words, as the command line does after it has read the file at `path`.
fn open_after_reading(path: &str) -> Driver {
    let mut importer = Importer::default();
    importer.opened.record(Path::new(path));
    Driver::open_with(
        importer,
        &sample("words.txt"),
        SMALL_SCREEN.width,
        SMALL_SCREEN.height,
    )
}

#[test]
fn a_table_is_not_replaced_by_a_built_file() {
    let folder = TestFolder::new();
    let path = folder.write("counts.csv", "the,5\ncat,2\n");
    assert_refused(&mut open(&path), save_over, &path);
}

#[test]
fn the_affix_file_of_the_main_dictionary_is_not_replaced() {
    let folder = TestFolder::new();
    let mut driver = open(&write_hunspell_pair(&folder));
    assert_refused(&mut driver, save_over, &folder.path("small.aff"));
}

#[test]
fn the_affix_file_of_the_compared_dictionary_is_not_replaced() {
    let folder = TestFolder::new();
    let mut driver = open(&sample("words.txt"));
    driver
        .go_to("Stats")
        .press("b")
        .answer(&write_hunspell_pair(&folder));
    assert_refused(&mut driver, save_over, &folder.path("small.aff"));
}

#[test]
fn the_compared_dictionary_is_not_replaced_even_in_its_own_format() {
    let folder = TestFolder::new();
    let theirs = folder.build("theirs.lxs", &["bee"]);
    let mut driver = open(&folder.build("ours.lxs", &["ant"]));
    driver.go_to("Stats").press("b").answer(&theirs);
    assert_refused(&mut driver, save_over, &theirs);
}

#[test]
fn an_earlier_main_dictionary_is_not_replaced() {
    let folder = TestFolder::new();
    let earlier = folder.write("earlier.txt", "ant\n");
    let mut driver = open(&earlier);
    driver
        .press("Ctrl-O")
        .answer(&folder.write("later.txt", "bee\n"));
    assert_refused(&mut driver, save_over, &earlier);
}

#[test]
fn a_file_read_before_the_start_is_not_replaced_even_after_another_is_opened() {
    let folder = TestFolder::new();
    let rules = folder.write("rules.toml", "# Spelling rules\n");
    let mut driver = open_after_reading(&rules);
    assert_refused(&mut driver, save_over, &rules);

    driver
        .press("Ctrl-O")
        .answer(&folder.build("other.lxs", &["bee"]));
    assert_shows(&driver, "other.lxs · 1 word");
    assert_refused(&mut driver, save_over, &rules);
}

#[test]
fn a_slide_does_not_replace_the_main_dictionary() {
    let folder = TestFolder::new();
    let path = folder.write("words.dot", "ant\nbee\n");
    assert_refused(&mut open(&path), save_slide_over, &path);
}

#[test]
fn a_slide_does_not_replace_a_file_read_before_the_start() {
    let folder = TestFolder::new();
    let lesson = folder.write("lesson.svg", "# A lesson\n");
    assert_refused(&mut open_after_reading(&lesson), save_slide_over, &lesson);
}

#[test]
fn a_slide_replaces_a_file_that_was_not_read() {
    let folder = TestFolder::new();
    let path = folder.write("step.dot", "old");
    save_slide_over(&mut open(&sample("words.txt")), &path);
    let slide = fs::read_to_string(&path).unwrap();
    assert!(slide.contains("digraph"), "{slide}");
}

#[test]
fn a_dictionary_that_is_compared_with_itself_is_saved_in_place() {
    let folder = TestFolder::new();
    let path = folder.build("words.lxs", &["ant"]);
    let mut driver = open(&path);
    driver
        .go_to("Stats")
        .press("b")
        .answer(&folder.path("./words.lxs"));

    add_word(&mut driver).press("Ctrl-S");
    assert_eq!(words_in(&path), ["ant", "emu"]);
}

#[test]
fn a_dictionary_that_is_opened_again_is_saved_in_place() {
    let folder = TestFolder::new();
    let path = folder.build("words.lxs", &["ant"]);
    let mut driver = open(&path);
    driver.press("Ctrl-O").answer(&sample("words.txt"));
    driver.press("Ctrl-O").answer(&path);

    add_word(&mut driver).press("Ctrl-S");
    assert_eq!(words_in(&path), ["ant", "emu"]);
}

#[test]
fn a_list_that_is_saved_in_place_keeps_its_comment_header() {
    let folder = TestFolder::new();
    let header = "# Animals of the farm\n# Free to copy\n";
    let path = folder.write("list.txt", format!("{header}ant\nbee\n"));

    save_over(add_word(&mut open(&path)), &path);
    let saved = fs::read_to_string(&path).unwrap();
    assert_eq!(saved, format!("{header}ant\nbee\nemu\n"));
}

#[test]
fn a_list_that_is_saved_in_place_stays_a_list_whatever_its_name() {
    let folder = TestFolder::new();
    let path = folder.write("words", "ant\nbee\n");

    save_over(add_word(&mut open(&path)), &path);
    assert_eq!(fs::read_to_string(&path).unwrap(), "ant\nbee\nemu\n");
}

#[test]
fn a_list_that_is_saved_in_place_keeps_what_another_program_added() {
    let folder = TestFolder::new();
    let path = folder.write("list.txt", "ant\nbee\n");
    let mut driver = open(&path);
    folder.write("list.txt", "# Theirs\nant\nbee\ncow\n");

    save_over(add_word(&mut driver), &path);
    assert_eq!(
        fs::read_to_string(&path).unwrap(),
        "# Theirs\nant\nbee\ncow\nemu\n"
    );
}

#[test]
fn a_list_gets_the_edits_that_were_saved_elsewhere_first() {
    let folder = TestFolder::new();
    let path = folder.write("list.txt", "ant\nbee\n");
    let mut driver = open(&path);

    save_over(add_word(&mut driver), &folder.write("copy.lxs", ""));
    save_over(&mut driver, &path);
    assert_eq!(fs::read_to_string(&path).unwrap(), "ant\nbee\nemu\n");
}

#[test]
fn a_gzipped_list_that_is_saved_in_place_stays_gzipped() {
    let folder = TestFolder::new();
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(b"ant\nbee\n").unwrap();
    let path = folder.write("list.txt.gz", encoder.finish().unwrap());

    save_over(add_word(&mut open(&path)), &path);
    let mut saved = String::new();
    let mut decoder = GzDecoder::new(fs::File::open(&path).unwrap());
    decoder.read_to_string(&mut saved).unwrap();
    assert_eq!(saved, "ant\nbee\nemu\n");
}

#[test]
fn rebuilding_the_open_file_leaves_the_old_answers() {
    let folder = TestFolder::new();
    let mut driver = open(&folder.build("words.lxs", &["old"]));
    folder.build("words.lxs", &[]);
    assert_shows(driver.press("old"), "✓ word 1");
}

#[test]
fn copying_over_the_open_file_leaves_the_old_answers() {
    let folder = TestFolder::new();
    let path = folder.build("words.lxs", &["ant", "bee", "old"]);
    let mut driver = open(&path);

    // Like `cp`, this truncates the file and writes into it, where a rebuild makes a new one.
    fs::copy(folder.build("new.lxs", &["new"]), &path).unwrap();
    assert_shows(driver.press("old"), "✓ word 3");
    assert_shows(driver.press("Ctrl-U new"), "✗ not a word");
}
