//! Every command on the empty dictionary and on the longest word, each as a word list and as a built file.

use crate::support::{Folder, assert_same_bytes};

/// Commands that have status 0 if `DICT` has `WORD`, and otherwise 1. The file `long` has that word too.
const QUERIES: [&str; 5] = [
    "lookup DICT WORD",
    "word DICT 1",
    "suggest DICT WORD",
    "show DICT WORD",
    "check DICT long",
];

/// Commands that succeed on any dictionary.
const OTHER_COMMANDS: [&str; 10] = [
    "list DICT",
    "stats DICT --growth",
    "stats DICT --csv",
    "sizes DICT",
    "export DICT --to att",
    "export DICT --to dot",
    "export DICT --to fsa5 -o out.dict",
    "union DICT DICT -o out.lxs",
    "add DICT a -o out.lxs",
    "verify out.lxs",
];

/// A word of the most letters that are allowed, each of more than one byte.
fn longest_word() -> String {
    "é".repeat(10_000)
}

/// A folder in which the word list `long` has the longest word.
fn folder_with_longest_word() -> Folder {
    let folder = Folder::new();
    folder.write("long", longest_word());
    folder
}

/// Runs every command on `dictionary`, and expects `query_status` of the queries.
fn assert_every_command_works(folder: &Folder, dictionary: &str, query_status: i32) {
    let word = longest_word();
    let fill_in = |command: &str| command.replace("DICT", dictionary).replace("WORD", &word);

    for query in QUERIES {
        folder.run(&fill_in(query)).expect_status(query_status);
    }
    for command in OTHER_COMMANDS {
        folder.ok(&fill_in(command));
    }

    folder.ok(&fill_in("compress DICT long -o long.lxz"));
    folder.ok(&fill_in("decompress DICT long.lxz -o back"));
    assert_same_bytes(&folder.read("back"), word.as_bytes(), "decompressed");
}

#[test]
fn every_command_works_on_an_empty_list() {
    let folder = folder_with_longest_word();
    folder.write("empty", "");
    assert_every_command_works(&folder, "empty", 1);
}

#[test]
fn every_command_works_on_a_built_file_that_lost_its_last_word() {
    let folder = folder_with_longest_word();
    folder.ok("build long -o long.lxs --layout compact");
    folder.ok(&format!("remove long.lxs {} -o empty.lxs", longest_word()));
    assert_every_command_works(&folder, "empty.lxs", 1);
}

#[test]
fn every_command_works_on_a_list_of_the_longest_word() {
    assert_every_command_works(&folder_with_longest_word(), "long", 0);
}

#[test]
fn every_command_works_on_a_built_file_of_the_longest_word() {
    let folder = folder_with_longest_word();
    folder.ok("build long -o long.lxs --layout compact");
    assert_every_command_works(&folder, "long.lxs", 0);
}
