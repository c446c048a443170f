//! Limits, damaged files, full disks, kills and rival writers.

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use lexiscope::Dictionary;

use crate::support::{BINARY, Folder};

/// The 2^`length` words of this length, in AT&T text.
fn all_words_of_a_and_b(length: u32) -> String {
    let step = |state| format!("{state} {next} a\n{state} {next} b\n", next = state + 1);
    (0..length)
        .map(step)
        .chain([format!("{length}\n")])
        .collect()
}

#[cfg(target_os = "linux")]
#[test]
fn each_limit_is_refused_under_a_cap_on_memory() {
    let folder = Folder::new();
    folder.write("huge.att", all_words_of_a_and_b(64));
    folder.write("long", "a".repeat(10_001));
    let rules: String = (0..1500)
        .map(|number| format!("SFX S 0 {number}/S .\n"))
        .collect();
    folder.write("many.aff", format!("SFX S Y 1500\n{rules}"));
    folder.write("many.dic", format!("100\n{}", "word/S\n".repeat(100)));
    for (command, limit) in [
        ("lexiscope build long -o x", "10,000"),
        (
            "(head -c 100000000 /dev/zero | tr '\\0' a || true) | lexiscope build - -o x",
            "10,000",
        ),
        (
            "lexiscope list en --near word --distance 5",
            "the limit is 4",
        ),
        (
            "lexiscope steps --print --from /dev/stdin < <(lexiscope list en)",
            "300 states",
        ),
        ("lexiscope stats huge.att", "2^63"),
        ("lexiscope list en --regex '.*a.{40}'", "10 MB"),
        ("lexiscope build many.dic -o x", "100,000,000"),
    ] {
        let outcome = folder.shell(&format!("ulimit -d 300000\n{command}"));
        assert!(
            outcome.status == Some(2) && outcome.err.contains(limit),
            "{command}: {outcome:?}"
        );
    }
    assert!(!folder.path("x").exists());
}

#[test]
fn two_to_the_63_words_have_numbers() {
    let folder = Folder::new();
    folder.write("huge.att", all_words_of_a_and_b(63));
    for layout in ["fast", "compact"] {
        folder.ok(&format!("build huge.att -o huge.lxs --layout {layout}"));
        assert_eq!(
            folder.ok(&format!("lookup huge.lxs {}", "b".repeat(63))),
            format!("{}\t{}\n", 1_u64 << 63, "b".repeat(63))
        );
        assert_eq!(folder.json("stats huge.lxs")["states"], 64);
        assert!(folder.error("add huge.lxs c").contains("2^63"));
    }
}

#[test]
fn a_file_cut_short_or_changed_anywhere_is_refused() {
    let bytes = Dictionary::from_words(["pay", "play"])
        .unwrap()
        .as_bytes()
        .to_vec();
    for at in 0..bytes.len() {
        let mut changed = bytes.clone();
        changed[at] ^= 0x40;
        assert!(
            Dictionary::from_bytes(changed).is_err()
                && Dictionary::from_bytes(bytes[..at].to_vec()).is_err(),
            "{at}"
        );
    }
}

#[test]
fn a_bad_line_or_a_full_disk_leaves_the_old_file() {
    let folder = Folder::new();
    folder.ok("build words.txt -o words.lxs");
    let (old, files) = (folder.read("words.lxs"), || {
        fs::read_dir(folder.path("")).unwrap().count()
    });
    assert_eq!(
        folder.pipe("build - -o words.lxs", "good\nb\0d\n").status,
        Some(2)
    );
    let before = files() + 1;
    // A limit on the size of files fails a write as a full disk does.
    let full = folder.shell("trap '' XFSZ; ulimit -f 100; lexiscope build en -o words.lxs");
    assert!(
        full.status == Some(2) && full.err.starts_with("error: words.lxs: "),
        "{full:?}"
    );
    assert_eq!((folder.read("words.lxs"), files()), (old, before));
}

#[test]
fn a_save_killed_at_any_moment_leaves_the_old_file_or_the_new() {
    let folder = Folder::new();
    let start = Instant::now();
    folder.ok("build pt -o words.lxs");
    let (whole, new) = (start.elapsed(), folder.read("words.lxs"));
    for moment in 0..40 {
        folder.write("words.lxs", "old");
        let mut child = Command::new(BINARY)
            .args(["build", "pt", "-o"])
            .arg(folder.path("words.lxs"))
            .stdout(Stdio::null())
            .spawn()
            .unwrap();
        std::thread::sleep(whole.min(Duration::from_millis(200)) * moment / 30);
        child.kill().and_then(|()| child.wait()).unwrap();
        assert!([&b"old"[..], &new].contains(&&folder.read("words.lxs")[..]));
    }
}

#[test]
fn saving_keeps_permissions_follows_a_link_and_replaces_an_input_only_in_kind() {
    let folder = Folder::new();
    assert!(
        folder
            .error("build words.txt -o ./words.txt")
            .contains("it is an input")
    );
    folder.ok("build words.txt -o words.lxs");
    folder.ok("build words.lxs -o words.lxs --layout compact");
    assert!(
        folder
            .error("export words.lxs --to list -o words.lxs")
            .contains("it is an input")
    );
    for command in [
        "counts.csv --to list -o counts.csv",
        "counts.csv --to frequency -o counts.csv",
        "forms.tsv --to list -o forms.tsv",
    ] {
        assert!(
            folder
                .error(&format!("export {command}"))
                .contains("it is an input")
        );
    }
    folder.ok("export words.txt --to list -o words.txt");
    assert!(
        folder
            .run("build words.txt -o other.txt")
            .err
            .contains("is a built file, not text")
    );
    fs::set_permissions(folder.path("words.lxs"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("words.lxs", folder.path("link")).unwrap();
    folder.ok("add link more");
    assert!(folder.path("link").is_symlink());
    assert_eq!(
        fs::metadata(folder.path("words.lxs"))
            .unwrap()
            .permissions()
            .mode()
            & 0o777,
        0o640
    );
    assert_eq!(folder.ok("lookup words.lxs more"), "4\tmore\n");
}

#[test]
fn writers_at_the_same_time_keep_each_others_words() {
    let folder = Folder::new();
    folder.ok("build en -o words.lxs");
    let outcome = folder.shell("for n in 1 2 3 4 5 6 7 8; do lexiscope add words.lxs rival$n > /dev/null & done; wait; lexiscope list words.lxs --glob 'rival[0-9]'");
    assert_eq!(outcome.out.lines().count(), 8, "{outcome:?}");
}
