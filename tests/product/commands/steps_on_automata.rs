//! `steps` on a student's own automaton: a table, AT&T text with names, or a regular expression.

use std::fs;

use crate::support::{Folder, assert_contains, assert_starts_with, project};

/// A folder that has the samples of automata.
fn folder() -> Folder {
    let folder = Folder::new();
    for name in ["arrow.dfa", "sheet.csv", "choices.md", "named.att"] {
        let contents = fs::read(project(&format!("tests/samples/automata/{name}")));
        folder.write(name, contents.unwrap());
    }
    folder
}

/// The names of the states in which `steps` ends on these `arguments`, sorted.
fn final_names(arguments: &str) -> Vec<String> {
    let printed = folder().ok(&format!("steps {arguments} --json"));
    let last: serde_json::Value = serde_json::from_str(printed.lines().last().unwrap()).unwrap();
    let mut names: Vec<String> = serde_json::from_value(last["names"].clone()).unwrap();
    names.sort();
    names
}

#[test]
fn each_sample_ends_in_its_minimal_size() {
    let folder = folder();
    for (arguments, size) in [
        ("arrow.dfa", "3 states, 4 transitions"),
        ("arrow.dfa --complete", "4 states, 8 transitions"),
        ("sheet.csv", "3 states, 6 transitions"),
        ("choices.md", "3 states, 6 transitions"),
        ("named.att", "3 states, 4 transitions"),
        ("named.att --complete", "4 states, 8 transitions"),
        ("--regex (a|b)*abb", "4 states, 8 transitions"),
        ("pay say --complete", "5 states, 20 transitions"),
    ] {
        let printed = folder.ok(&format!("steps {arguments} --print"));
        assert_eq!(printed.lines().last(), Some(size), "{arguments}");
    }
}

#[test]
fn merged_states_are_named_after_their_members() {
    assert_eq!(final_names("sheet.csv"), ["even", "odd", "{two,two2}"]);
    assert_eq!(final_names("named.att"), ["A", "D", "{B,C}"]);
}

#[test]
fn names_are_kept_by_the_methods_for_acyclic_automata_too() {
    for algorithm in ["moore", "revuz", "bubenzer", "unsorted", "numbering"] {
        let names = final_names(&format!("arrow.dfa --algorithm {algorithm}"));
        assert_eq!(names, ["p", "{q,r}", "{s,t}"], "{algorithm}");
    }
}

#[test]
fn unreachable_and_dead_states_are_steps_with_reasons() {
    let printed = folder().ok("steps arrow.dfa --print");
    assert_starts_with(&printed, "Moore · arrow.dfa\n");
    assert_contains(
        &printed,
        "State v is unreachable: no word leads there from state p.",
    );
    assert_contains(
        &printed,
        "State u is dead: no word leads from there to a final state.",
    );
}

#[test]
fn the_subset_construction_is_printed_with_its_table() {
    let printed = folder().ok("steps choices.md --print");
    assert_contains(
        &printed,
        "“b” leads to states q0 and q2. Empty moves add state q3.",
    );
    assert_contains(&printed, " * {q0,q2,q3}  ");
}

#[test]
fn a_word_is_run_before_and_after_minimizing() {
    let printed = folder().ok("steps choices.md --run aab --run ba --print");
    assert_eq!(
        printed.matches("so “aab” is accepted.").count(),
        2,
        "{printed}"
    );
    assert_eq!(
        printed.matches("so “ba” is rejected.").count(),
        2,
        "{printed}"
    );
}

#[test]
fn a_word_that_looks_like_a_regular_expression_gets_a_notice() {
    let outcome = Folder::new()
        .run("steps (a|b)*abb --print")
        .expect_status(0);
    assert_contains(&outcome.stderr, "--regex");
}

#[test]
fn a_mistyped_file_name_gets_a_notice() {
    let outcome = Folder::new()
        .run("steps homewrok.dfa --print")
        .expect_status(0);
    assert_contains(&outcome.stderr, "there is no such file");
}
