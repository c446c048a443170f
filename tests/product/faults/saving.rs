//! Saving a file: it is replaced whole or not at all, and never by a command that should only read it.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::thread;
use std::time::Instant;

use crate::support::{Folder, assert_contains, assert_same_bytes, assert_starts_with};

/// A folder in which `words.lxs` is built from the sample `words.txt`.
fn folder_with_built_file() -> Folder {
    let folder = Folder::new();
    folder.ok("build words.txt -o words.lxs");
    folder
}

fn file_names(folder: &Folder) -> BTreeSet<OsString> {
    let entries = fs::read_dir(folder.path("")).unwrap();
    entries.map(|entry| entry.unwrap().file_name()).collect()
}

#[test]
fn a_bad_line_leaves_the_old_file() {
    let folder = folder_with_built_file();
    let old = folder.read("words.lxs");

    let outcome = folder.pipe("build - -o words.lxs", "good\nb\0d\n");
    outcome.expect_status(2);
    assert_same_bytes(&folder.read("words.lxs"), &old, "words.lxs");
}

#[test]
fn a_full_disk_leaves_the_old_file_and_no_other() {
    let folder = folder_with_built_file();
    let old = folder.read("words.lxs");
    let old_names = file_names(&folder);

    // A limit on the size of files fails a write as a full disk does.
    let script = "trap '' XFSZ; ulimit -f 100; lexiscope build en -o words.lxs";
    let outcome = folder.shell(script).expect_status(2);
    assert_starts_with(&outcome.stderr, "error: words.lxs: ");
    assert_same_bytes(&folder.read("words.lxs"), &old, "words.lxs");
    assert_eq!(file_names(&folder), old_names);
}

/// Times a build of `source`, and then kills it `kills` times, at even intervals up to a third past that time.
fn assert_kills_leave_a_whole_file(source: &str, kills: u32) {
    let folder = Folder::new();
    let command = format!("build {source} -o words.lxs");
    let start = Instant::now();
    folder.ok(&command);
    let span = start.elapsed() * 4 / 3;
    let new = folder.read("words.lxs");

    for kill in 0..kills {
        let delay = span * kill / kills;
        folder.write("words.lxs", "old");
        let process = folder.spawn(&command);
        thread::sleep(delay);
        process.kill();

        let left = folder.read("words.lxs");
        if left != b"old" {
            assert_same_bytes(&left, &new, &format!("killed after {delay:?}"));
        }
    }
}

#[test]
fn a_killed_save_leaves_the_old_file_or_the_new() {
    assert_kills_leave_a_whole_file("words.txt", 40);
}

#[test]
#[ignore = "slow: run optimized by .ci/run"]
fn a_killed_save_of_a_large_file_leaves_the_old_file_or_the_new() {
    assert_kills_leave_a_whole_file("pt", 40);
}

/// Starts eight commands that each add a word to one file built from `source`, and asserts that it gains them all.
fn assert_rival_writers_lose_nothing(folder: &Folder, source: &str) {
    folder.ok(&format!("build {source} -o shared.lxs"));
    let words: Vec<String> = (1..=8).map(|number| format!("rival{number}")).collect();

    let writers: Vec<_> = words
        .iter()
        .map(|word| folder.spawn(&format!("add shared.lxs {word}")))
        .collect();
    for writer in writers {
        writer.finish().expect_status(0);
    }

    let listed = folder.ok("list shared.lxs --glob rival[0-9]");
    assert_eq!(listed.lines().collect::<Vec<_>>(), words);
}

#[test]
fn writers_at_the_same_time_keep_each_others_words() {
    // Squares share few endings, so that each writer takes long enough to overlap with the others.
    let squares: String = (1..5000_u64)
        .map(|number| format!("n{}\n", number * number))
        .collect();
    let folder = Folder::new();
    folder.write("squares", squares);
    assert_rival_writers_lose_nothing(&folder, "squares");
}

#[test]
#[ignore = "slow: run optimized by .ci/run"]
fn writers_of_a_large_file_at_the_same_time_keep_each_others_words() {
    assert_rival_writers_lose_nothing(&Folder::new(), "en");
}

#[test]
fn an_input_is_not_replaced_by_another_kind_of_file() {
    let folder = folder_with_built_file();
    for (command, input) in [
        ("build words.txt -o ./words.txt", "words.txt"),
        ("export words.lxs --to list -o words.lxs", "words.lxs"),
        ("export counts.csv --to list -o counts.csv", "counts.csv"),
        (
            "export counts.csv --to frequency -o counts.csv",
            "counts.csv",
        ),
        ("export forms.tsv --to list -o forms.tsv", "forms.tsv"),
    ] {
        let old = folder.read(input);
        let message = folder.error(command);
        assert_contains(&message, input);
        assert_contains(&message, "input");
        assert_same_bytes(&folder.read(input), &old, command);
    }
}

#[test]
fn a_built_file_can_be_rebuilt_in_place() {
    let folder = folder_with_built_file();
    folder.ok("build words.lxs -o words.lxs --layout compact");
    assert_eq!(folder.json("verify words.lxs")["layout"], "compact");
}

#[test]
fn a_plain_list_can_be_sorted_in_place() {
    let folder = Folder::new();
    folder.write("list", "say\npay\n");
    folder.ok("export list --to list -o list");
    assert_eq!(folder.read_text("list"), "pay\nsay\n");
}

#[test]
fn a_built_file_that_is_named_like_text_earns_a_warning() {
    let outcome = Folder::new().run("build words.txt -o other.txt");
    assert_contains(&outcome.stderr, "other.txt");
    assert_contains(&outcome.stderr, "not text");
}

#[test]
fn saving_keeps_the_permissions() {
    let folder = folder_with_built_file();
    let path = folder.path("words.lxs");
    fs::set_permissions(&path, Permissions::from_mode(0o640)).unwrap();
    symlink("words.lxs", folder.path("link")).unwrap();

    for command in ["add words.lxs more", "add link most"] {
        folder.ok(command);
        let mode = fs::metadata(&path).unwrap().permissions().mode();
        assert_eq!(format!("{:o}", mode & 0o777), "640", "{command}");
    }
}

#[test]
fn saving_through_a_symbolic_link_changes_its_target() {
    let folder = folder_with_built_file();
    symlink("words.lxs", folder.path("link")).unwrap();

    folder.ok("add link more");
    assert!(folder.path("link").is_symlink(), "the link was replaced");
    assert_eq!(folder.ok("lookup words.lxs more"), "4\tmore\n");
}
