//! The options for tables and bad lines, and what an export says of itself.

use crate::support::{Folder, assert_contains};

const TABLE: &str = "id,English,Spanish,count,films\n1,lamp,lámpara,30,2\n2,desk,mesa,20,7\n";

fn folder_with_table() -> Folder {
    let folder = Folder::new();
    folder.write("table.csv", TABLE);
    folder
}

fn weight(folder: &Folder, arguments: &str) -> serde_json::Value {
    folder.json(&format!("show {arguments}"))["weight"].clone()
}

#[test]
fn columns_are_chosen_by_header_or_by_number() {
    let folder = folder_with_table();
    assert_eq!(
        folder.ok("list table.csv --word-column spanish"),
        "lámpara\nmesa\n"
    );
    assert_eq!(weight(&folder, "table.csv desk"), 20);
    assert_eq!(weight(&folder, "table.csv desk --count-column 5"), 7);
    assert!(weight(&folder, "table.csv desk --count-column none").is_null());
}

#[test]
fn a_notice_names_the_column_taken_the_others_and_the_option() {
    let notices = folder_with_table().run("list table.csv").stderr;
    assert_contains(
        &notices,
        "took the words from “English”, and not from “Spanish”",
    );
    assert_contains(&notices, "--word-column");
}

#[test]
fn an_unknown_column_is_refused_with_those_that_there_are() {
    let error = folder_with_table().error("list table.csv --word-column French");
    assert_contains(&error, "“Spanish”");
}

#[test]
fn the_column_of_counts_can_be_chosen_in_a_file_of_weights() {
    let folder = folder_with_table();
    folder.write("plain", "desk\nlamp\n");
    folder.ok("build plain --weights table.csv --count-column films -o out.lxs");
    assert_eq!(weight(&folder, "out.lxs desk"), 7);
}

/// A folder in which `large.tsv` has 2,000 words with counts, and then a line of junk.
fn folder_with_bad_line() -> Folder {
    let letters = |number: u32| {
        number
            .to_string()
            .bytes()
            .map(|digit| char::from(digit + 49))
            .collect::<String>()
    };
    let rows = (1..=2000).map(|number| format!("{}\t{}\n", letters(number), number * 7 % 100));
    let folder = Folder::new();
    folder.write("large.tsv", rows.collect::<String>() + "junk\t\u{1}\n");
    folder
}

#[test]
fn a_bad_line_is_skipped_with_a_notice_unless_that_is_forbidden() {
    let folder = folder_with_bad_line();
    let outcome = folder.run("list large.tsv").expect_status(0);
    assert_eq!(outcome.stdout.lines().count(), 2000);
    assert_contains(&outcome.stderr, "skipped 1 bad line: line 2,001");
    assert_contains(&folder.error("list large.tsv --strict"), "line 2");
}

#[test]
fn an_edit_in_place_does_not_drop_a_bad_line() {
    let folder = folder_with_bad_line();
    let before = folder.read("large.tsv");
    folder.error("add large.tsv new -o large.tsv");
    assert_eq!(folder.read("large.tsv"), before);
}

#[test]
fn a_gzip_that_is_padded_with_zeros_is_read() {
    let outcome = Folder::with_samples("lists").run("list padded.gz");
    assert_ne!(outcome.expect_status(0).stdout, "");
}

#[test]
fn an_export_says_what_it_leaves_out() {
    let folder = Folder::new();
    let weighted = folder.run("export counts.csv --to att").expect_status(0);
    assert_contains(&weighted.stderr, "the export leaves out its weights");
    assert_eq!(folder.run("export words.txt --to att").stderr, "");

    folder.write("pairs.aff", "REP 1\nREP f ph\n");
    folder.write("pairs.dic", "1\nphone\n");
    let outcome = folder.run("export pairs.dic --to fsa5 -o out.dict");
    assert_contains(&outcome.expect_status(0).stderr, "replacement pairs");
}

#[test]
fn a_space_comes_back_from_each_kind_of_att_text() {
    let folder = Folder::with_samples("lists");
    let words = folder.ok("list space.txt");
    for format in ["att", "hfst", "openfst"] {
        folder.ok(&format!("export space.txt --to {format} -o {format}.att"));
        assert_eq!(folder.ok(&format!("list {format}.att")), words, "{format}");
    }
}
