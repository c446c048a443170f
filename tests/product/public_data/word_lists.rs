//! Debian's word lists, at full size.

use std::collections::BTreeSet;
use std::fs;

use lexiscope::{Adviser, Layout};

use super::import;
use crate::support::Folder;

/// Words, states, transitions and final states; then the bytes of fst's Map, and of CFSA2 with numbers.
const LISTS: [(&str, [u64; 4], [usize; 2]); 5] = [
    (
        "american-english",
        [104_334, 33_166, 73_801, 5_502],
        [351_219, 215_032],
    ),
    (
        "brazilian",
        [275_502, 21_846, 55_024, 2_556],
        [272_052, 163_488],
    ),
    (
        "american-english-insane",
        [663_473, 224_376, 536_957, 37_902],
        [2_942_590, 1_619_444],
    ),
    (
        "ukrainian",
        [1_556_100, 87_461, 239_940, 12_579],
        [1_869_932, 888_194],
    ),
    (
        "polish",
        [4_327_699, 179_766, 529_167, 30_444],
        [3_177_074, 1_605_923],
    ),
];

#[test]
#[ignore = "needs Debian's word lists"]
fn debians_lists_have_their_counts_numbers_and_sizes() {
    let folder = Folder::new();
    for (name, counts, [map, cfsa2]) in LISTS {
        let path = format!("/usr/share/dict/{name}");
        let (text, fast, stats) = (
            fs::read_to_string(&path).unwrap(),
            import(&path),
            folder.json(&format!("stats {path} --table outgoing")),
        );
        assert_eq!(
            ["words", "states", "transitions", "final_states"]
                .map(|key| stats[key].as_u64().unwrap()),
            counts
        );
        let compact = fast.with_layout(Layout::Compact).unwrap();
        assert!(
            fast.as_bytes().len() <= 2 * map && 100 * compact.as_bytes().len() <= 95 * cfsa2,
            "{name}"
        );
        let sorted: BTreeSet<&str> = text.lines().collect();
        for dictionary in [fast, compact] {
            assert!(
                dictionary
                    .words()
                    .map(|(_, word)| word)
                    .eq(sorted.iter().copied())
            );
            assert!(
                (0..)
                    .zip(&sorted)
                    .step_by(7)
                    .all(|(index, &word)| dictionary.index(word) == Some(index)
                        && dictionary.word(index).unwrap() == word)
            );
        }
    }
}

#[test]
#[ignore = "needs Debian's word lists"]
fn all_algorithms_write_the_same_file_at_full_size() {
    let folder = Folder::new();
    for list in [
        "/usr/share/dict/brazilian",
        "/usr/share/dict/american-english-insane",
    ] {
        for algorithm in ["unsorted", "revuz", "bubenzer", "batched", "moore"] {
            folder.ok(&format!(
                "build {list} --algorithm {algorithm} -o built.lxs"
            ));
            assert!(
                folder.read("built.lxs") == import(list).as_bytes(),
                "{algorithm} on {list}"
            );
        }
    }
}

#[test]
#[ignore = "needs Debian's word lists"]
fn the_language_of_a_bare_list_is_guessed() {
    let lists = [
        "american-english",
        "american-english-insane",
        "brazilian",
        "spanish",
        "italian",
        "french",
        "ngerman",
        "polish",
        "ukrainian",
    ];
    let guess = |list| {
        Adviser::new(&import(&format!("/usr/share/dict/{list}")))
            .language()
            .unwrap_or("-")
            .to_owned()
    };
    assert_eq!(lists.map(guess).join(" "), "en en pt es it fr de - -");
}
