//! `stats`, on the examples of the papers.

use lexiscope::Dictionary;

use crate::support::Folder;

/// The size of a dictionary's trie, and that of its minimal automaton.
#[derive(Debug, PartialEq, serde::Deserialize)]
struct Counts {
    trie_states: u64,
    states: u64,
    transitions: u64,
    final_states: u64,
}

/// The verbs of the example of Lucchesi and Kowaltowski.
const VERBS: [&str; 4] = ["rework", "replay", "overwork", "overplay"];

/// The counts for every word of up to four letters from `a` to `z`, including the empty word.
const SHORT_WORD_COUNTS: Counts = Counts {
    trie_states: 475_255,
    states: 5,
    transitions: 104,
    final_states: 5,
};

fn counts_of_file(folder: &Folder, name: &str) -> Counts {
    serde_json::from_value(folder.json(&format!("stats {name}"))).unwrap()
}

/// The counts for a word list, given as its text.
fn counts_of_list(list: &str) -> Counts {
    let folder = Folder::new();
    folder.write("list", list);
    counts_of_file(&folder, "list")
}

/// A word list with the four forms of each of `verbs`.
fn conjugated(verbs: &[&str]) -> String {
    let forms = |verb| format!("{verb}\n{verb}s\n{verb}ed\n{verb}ing\n");
    verbs.iter().map(forms).collect()
}

#[test]
fn regular_verbs_share_their_prefixes_and_endings() {
    let expected = Counts {
        trie_states: 47,
        states: 17,
        transitions: 20,
        final_states: 2,
    };
    assert_eq!(counts_of_list(&conjugated(&VERBS)), expected);
}

#[test]
fn a_whole_verb_can_cost_one_transition() {
    let list = conjugated(&VERBS) + &conjugated(&["work"]);
    let expected = Counts {
        trie_states: 57,
        states: 17,
        transitions: 21,
        final_states: 2,
    };
    assert_eq!(counts_of_list(&list), expected);
}

#[test]
fn removing_a_word_can_add_states() {
    let list = conjugated(&VERBS).replace("overplayed\n", "");
    let expected = Counts {
        trie_states: 45,
        states: 22,
        transitions: 27,
        final_states: 3,
    };
    assert_eq!(counts_of_list(&list), expected);
}

#[test]
fn removing_the_same_form_of_both_verbs_shares_their_states_again() {
    let list = conjugated(&VERBS)
        .replace("overplayed\n", "")
        .replace("replayed\n", "");
    let expected = Counts {
        trie_states: 43,
        states: 18,
        transitions: 22,
        final_states: 3,
    };
    assert_eq!(counts_of_list(&list), expected);
}

#[test]
fn abd_and_bad_meet_in_a_confluence_state() {
    let expected = Counts {
        trie_states: 7,
        states: 5,
        transitions: 5,
        final_states: 1,
    };
    assert_eq!(counts_of_list("abd\nbad\n"), expected);
}

#[test]
fn bae_splits_the_confluence_state() {
    let expected = Counts {
        trie_states: 8,
        states: 6,
        transitions: 7,
        final_states: 1,
    };
    assert_eq!(counts_of_list("abd\nbad\nbae\n"), expected);
}

#[test]
fn abe_joins_the_confluence_state_again() {
    let expected = Counts {
        trie_states: 9,
        states: 5,
        transitions: 6,
        final_states: 1,
    };
    assert_eq!(counts_of_list("abd\nbad\nbae\nabe\n"), expected);
}

#[test]
fn four_rhymes_share_their_ending() {
    let expected = Counts {
        trie_states: 13,
        states: 6,
        transitions: 8,
        final_states: 1,
    };
    assert_eq!(counts_of_list("pay\nplay\nsay\nstay\n"), expected);
}

/// A folder in which `short.att` is an automaton for the words of [`SHORT_WORD_COUNTS`].
fn folder_with_short_words() -> Folder {
    let mut automaton = String::new();
    for state in 0..4 {
        for letter in 'a'..='z' {
            automaton += &format!("{state} {} {letter}\n", state + 1);
        }
    }
    let final_states = "0\n1\n2\n3\n4\n";

    let folder = Folder::new();
    folder.write("short.att", automaton + final_states);
    folder
}

#[test]
fn five_states_stand_for_a_trie_of_475_255() {
    let folder = folder_with_short_words();
    assert_eq!(counts_of_file(&folder, "short.att"), SHORT_WORD_COUNTS);
}

#[test]
fn a_terminator_adds_a_transition_for_each_final_state() {
    let stats = folder_with_short_words().json("stats short.att --convention terminator");
    assert_eq!(stats["transitions"], 109);
}

#[test]
#[ignore = "slow: run optimized by .ci/run"]
fn all_words_of_up_to_four_letters_are_built_into_five_states() {
    let mut words = vec![String::new()];
    for _ in 0..4 {
        let mut longer = vec![String::new()];
        for word in &words {
            longer.extend(('a'..='z').map(|letter| format!("{word}{letter}")));
        }
        words = longer;
    }

    let folder = Folder::new();
    let dictionary = Dictionary::from_words(words).unwrap();
    dictionary.save(folder.path("short.lxs")).unwrap();
    assert_eq!(counts_of_file(&folder, "short.lxs"), SHORT_WORD_COUNTS);
}
