//! The documented limits: input up to them works, and input past them is refused before it fills the memory.

use std::collections::BTreeSet;

use crate::support::{Folder, assert_contains};

/// The most data memory that a refusal may take, in the kilobytes of `ulimit -d`.
const MEMORY_CAP: u32 = 300_000;

/// An automaton in AT&T text for all the 2^`length` words of that length over the letters `a` and `b`.
fn all_words_of_a_and_b(length: u32) -> String {
    let mut text = String::new();
    for state in 0..length {
        let next = state + 1;
        text += &format!("{state} {next} a\n{state} {next} b\n");
    }
    text + &format!("{length}\n")
}

/// Asserts that `script` fails with a message that has `limit`, and leaves no `out.lxs`.
#[track_caller]
fn assert_refused_in_little_memory(folder: &Folder, script: &str, limit: &str) {
    // Only Linux counts every allocation against this cap.
    let script = if cfg!(target_os = "linux") {
        format!("ulimit -d {MEMORY_CAP}\n{script}")
    } else {
        script.to_owned()
    };
    let outcome = folder.shell(&script).expect_status(2);
    assert_contains(&outcome.stderr, limit);
    assert!(!folder.path("out.lxs").exists(), "a file was written");
}

#[test]
fn a_word_of_10_001_letters_is_refused() {
    let folder = Folder::new();
    folder.write("long", "a".repeat(10_001));
    assert_refused_in_little_memory(&folder, "lexiscope build long -o out.lxs", "10,000");
}

#[test]
fn a_line_of_100_mb_is_refused() {
    // The writer fails when lexiscope stops reading, which is not the failure that is tested.
    let line = r"(head -c 100000000 /dev/zero | tr '\0' a || true)";
    let script = format!("{line} | lexiscope build - -o out.lxs");
    assert_refused_in_little_memory(&Folder::new(), &script, "10,000");
}

#[test]
fn an_edit_distance_of_5_is_refused() {
    let script = "lexiscope list en --near word --distance 5";
    assert_refused_in_little_memory(&Folder::new(), script, "the limit is 4");
}

#[test]
fn the_steps_for_a_whole_language_are_refused() {
    let script = "lexiscope steps --print --from /dev/stdin < <(lexiscope list en)";
    assert_refused_in_little_memory(&Folder::new(), script, "300");
}

#[test]
fn two_to_the_64_words_are_refused() {
    let folder = Folder::new();
    folder.write("huge.att", all_words_of_a_and_b(64));
    assert_refused_in_little_memory(&folder, "lexiscope stats huge.att", "2^63");
}

#[test]
fn a_regex_with_an_exponential_automaton_is_refused() {
    let script = "lexiscope list en --regex '.*a.{40}'";
    assert_refused_in_little_memory(&Folder::new(), script, "10 MB");
}

#[test]
#[ignore = "slow: run optimized by .ci/run"]
fn affixes_that_make_over_100_million_forms_are_built_without_listing_them() {
    // Each suffix may follow each other, so the 100 stems have 100 × 1,500 × 1,500 forms.
    let suffixes: String = (0..1500)
        .map(|number| format!("SFX S 0 {number}/S .\n"))
        .collect();
    let folder = Folder::new();
    folder.write("many.aff", format!("SFX S Y 1500\n{suffixes}"));
    folder.write("many.dic", format!("100\n{}", "word/S\n".repeat(100)));

    let script = format!("ulimit -d {MEMORY_CAP}\nlexiscope build many.dic -o out.lxs");
    folder.shell(&script).expect_status(0);

    // The suffix `0` is the empty one.
    let endings = (1..1500)
        .map(|number| number.to_string())
        .chain([String::new()]);
    let endings: Vec<String> = endings.collect();
    let mut expected = BTreeSet::new();
    for first in &endings {
        expected.extend(endings.iter().map(|second| format!("word{first}{second}")));
    }
    assert!(folder.ok("list out.lxs").lines().eq(&expected));
}

/// A folder in which `full.lxs` has the most words that a dictionary can, in the given layout.
fn folder_with_full_dictionary(layout: &str) -> Folder {
    let folder = Folder::new();
    folder.write("full.att", all_words_of_a_and_b(63));
    folder.ok(&format!("build full.att -o full.lxs --layout {layout}"));
    folder
}

#[test]
fn two_to_the_63_words_have_numbers() {
    let last_word = "b".repeat(63);
    let expected = format!("{}\t{last_word}\n", 1_u64 << 63);
    for layout in ["fast", "compact"] {
        let folder = folder_with_full_dictionary(layout);
        let found = folder.ok(&format!("lookup full.lxs {last_word}"));
        assert_eq!(found, expected, "{layout}");
    }
}

#[test]
fn two_to_the_63_words_have_statistics() {
    for layout in ["fast", "compact"] {
        let folder = folder_with_full_dictionary(layout);
        assert_eq!(folder.json("stats full.lxs")["states"], 64, "{layout}");
    }
}

#[test]
fn no_word_can_be_added_to_two_to_the_63() {
    for layout in ["fast", "compact"] {
        let folder = folder_with_full_dictionary(layout);
        assert_contains(&folder.error("add full.lxs c"), "2^63");
    }
}
