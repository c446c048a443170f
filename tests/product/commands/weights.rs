//! `build --weights`, with frequency lists in lower case and with capitals.

use crate::support::{Folder, assert_contains};

/// The words of `list` with the weights that `counts` gives them, as a frequency list.
fn weighted(list: &str, counts: &str) -> String {
    let folder = Folder::new();
    folder.write("list.txt", list);
    folder.write("counts.tsv", counts);
    folder.ok("build list.txt --weights counts.tsv -o new.lxs");
    folder.ok("export new.lxs --to frequency")
}

#[test]
fn a_lower_case_list_serves_words_with_capitals() {
    let found = weighted("Haus\nZeit\nzeit\n", "haus\t7\nzeit\t9\n");
    assert_eq!(found, "Haus\t7\nZeit\t9\nzeit\t9\n");
}

#[test]
fn a_case_folded_list_serves_sharp_s_and_dotted_i() {
    let found = weighted("Straße\ngroß\nİzmir\n", "strasse\t7\ngross\t5\nizmir\t3\n");
    assert_eq!(found, "Straße\t7\ngroß\t5\nİzmir\t3\n");
}

#[test]
fn an_acronym_takes_a_count_only_if_no_other_word_owns_it() {
    let found = weighted("NASA\nUS\nus\n", "nasa\t7\nus\t9\n");
    assert_eq!(found, "NASA\t7\nUS\t0\nus\t9\n");
}

#[test]
fn a_list_with_capitals_is_matched_exactly() {
    let found = weighted("Paris\nRose\nrose\n", "Paris\t7\nrose\t9\n");
    assert_eq!(found, "Paris\t7\nRose\t0\nrose\t9\n");
}

#[test]
fn matching_in_lower_case_gets_a_notice() {
    let folder = Folder::new();
    folder.write("counts.tsv", "haus\t7\nzeit\t9\n");
    let outcome = folder.pipe("build - --weights counts.tsv -o new.lxs", "Haus\n");
    assert_contains(&outcome.expect_status(0).stderr, "in lower case");
}
