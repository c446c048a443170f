//! Debian's word lists, at full size.

use lexiscope::{Adviser, Dictionary, Layout};

use super::files::{debian_list, import, sorted_lines};
use crate::support::{Folder, assert_same_bytes};

/// One of Debian's lists, with the size of its minimal automaton and of the files that peers make of it.
struct KnownList {
    name: &'static str,
    words: u64,
    states: u64,
    transitions: u64,
    final_states: u64,
    /// The bytes of a `Map` of the fst crate, from each word to its number.
    fst_map_bytes: usize,
    /// The bytes of Morfologik's CFSA2 format, with numbers.
    cfsa2_bytes: usize,
}

const LISTS: [KnownList; 5] = [
    KnownList {
        name: "american-english",
        words: 104_334,
        states: 33_166,
        transitions: 73_801,
        final_states: 5_502,
        fst_map_bytes: 351_219,
        cfsa2_bytes: 215_032,
    },
    KnownList {
        name: "brazilian",
        words: 275_502,
        states: 21_846,
        transitions: 55_024,
        final_states: 2_556,
        fst_map_bytes: 272_052,
        cfsa2_bytes: 163_488,
    },
    KnownList {
        name: "american-english-insane",
        words: 663_473,
        states: 224_376,
        transitions: 536_957,
        final_states: 37_902,
        fst_map_bytes: 2_942_590,
        cfsa2_bytes: 1_619_444,
    },
    KnownList {
        name: "ukrainian",
        words: 1_556_100,
        states: 87_461,
        transitions: 239_940,
        final_states: 12_579,
        fst_map_bytes: 1_869_932,
        cfsa2_bytes: 888_194,
    },
    KnownList {
        name: "polish",
        words: 4_327_699,
        states: 179_766,
        transitions: 529_167,
        final_states: 30_444,
        fst_map_bytes: 3_177_074,
        cfsa2_bytes: 1_605_923,
    },
];

/// Numbering is checked on one word in this many, since the lists have millions.
const NUMBERING_STEP: usize = 7;

impl KnownList {
    fn in_layout(&self, layout: Layout) -> Dictionary {
        import(debian_list(self.name)).with_layout(layout).unwrap()
    }
}

#[test]
#[ignore = "needs Debian's word lists"]
fn each_list_has_its_known_counts() {
    let folder = Folder::new();
    for list in LISTS {
        let path = debian_list(list.name);
        let stats = folder.json(&format!("stats {path} --table outgoing"));
        assert_eq!(stats["words"], list.words, "{path}");
        assert_eq!(stats["states"], list.states, "{path}");
        assert_eq!(stats["transitions"], list.transitions, "{path}");
        assert_eq!(stats["final_states"], list.final_states, "{path}");
    }
}

#[test]
#[ignore = "needs Debian's word lists"]
fn the_fast_layout_is_at_most_twice_the_size_of_an_fst_map() {
    for list in LISTS {
        let bytes = list.in_layout(Layout::Fast).as_bytes().len();
        let most = 2 * list.fst_map_bytes;
        assert!(bytes <= most, "{}: {bytes} bytes, over {most}", list.name);
    }
}

#[test]
#[ignore = "needs Debian's word lists"]
fn the_compact_layout_is_at_most_95_percent_of_cfsa2() {
    for list in LISTS {
        let bytes = list.in_layout(Layout::Compact).as_bytes().len();
        let most = list.cfsa2_bytes * 95 / 100;
        assert!(bytes <= most, "{}: {bytes} bytes, over {most}", list.name);
    }
}

#[test]
#[ignore = "needs Debian's word lists"]
fn each_layout_lists_every_word_in_order() {
    for list in LISTS {
        let sorted = sorted_lines(debian_list(list.name));
        for layout in [Layout::Fast, Layout::Compact] {
            let case = format!("{}, {layout:?}", list.name);
            let dictionary = list.in_layout(layout);
            let mut listed = dictionary.words().map(|(_, word)| word);
            for word in &sorted {
                assert_eq!(listed.next().as_ref(), Some(word), "{case}");
            }
            assert_eq!(listed.next(), None, "{case}");
        }
    }
}

#[test]
#[ignore = "needs Debian's word lists"]
fn each_layout_numbers_the_words_in_order() {
    for list in LISTS {
        let sorted = sorted_lines(debian_list(list.name));
        for layout in [Layout::Fast, Layout::Compact] {
            let case = format!("{}, {layout:?}", list.name);
            let dictionary = list.in_layout(layout);
            for (index, word) in (0..).zip(&sorted).step_by(NUMBERING_STEP) {
                assert_eq!(dictionary.index(word), Some(index), "{word} in {case}");
                assert_eq!(dictionary.word(index).as_ref(), Some(word), "{case}");
            }
        }
    }
}

#[test]
#[ignore = "needs Debian's word lists"]
fn every_algorithm_writes_the_same_file_at_full_size() {
    let folder = Folder::new();
    for name in ["brazilian", "american-english-insane"] {
        let path = debian_list(name);
        let expected = import(&path);
        for algorithm in [
            "unsorted", "revuz", "bubenzer", "batched", "moore", "hopcroft",
        ] {
            let command = format!("build {path} --algorithm {algorithm} -o built.lxs");
            folder.ok(&command);
            assert_same_bytes(&folder.read("built.lxs"), expected.as_bytes(), &command);
        }
    }
}

#[test]
#[ignore = "needs Debian's word lists"]
fn the_language_of_a_bare_list_is_guessed() {
    for (name, language) in [
        ("american-english", Some("en")),
        ("american-english-insane", Some("en")),
        ("brazilian", Some("pt")),
        ("spanish", Some("es")),
        ("italian", Some("it")),
        ("french", Some("fr")),
        ("ngerman", Some("de")),
        ("polish", None),
        ("ukrainian", None),
    ] {
        let adviser = Adviser::new(&import(debian_list(name)));
        assert_eq!(adviser.language(), language, "{name}");
    }
}
