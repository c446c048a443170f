//! Edits, against a `BTreeSet` and a fresh build.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::{weighted, word_list};
use crate::automaton::Interner;
use crate::construct::Change;
use crate::dictionary::{Dictionary, Editor};
use crate::testing::{word_sets, words};

fn edit_lists() -> impl Strategy<Value = Vec<(String, Change)>> {
    let change = prop_oneof![Just(Change::Add), Just(Change::Remove)];
    prop::collection::vec((words(), change), 0..30)
}

/// Makes an edit in a set, and returns whether that changed it.
fn edit_set(set: &mut BTreeSet<String>, word: &str, change: Change) -> bool {
    match change {
        Change::Add => set.insert(word.into()),
        Change::Remove => set.remove(word),
    }
}

fn editor_of(set: &BTreeSet<String>) -> Editor {
    Editor::new(&Dictionary::from_words(set).unwrap()).unwrap()
}

/// The states of a fresh build of `set`.
fn state_count(set: &BTreeSet<String>) -> i64 {
    let dictionary = Dictionary::from_words(set).unwrap();
    Interner::minimize(dictionary.automaton())
        .unwrap()
        .state_count() as i64
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn an_edit_reports_the_states_that_it_gained(mut set in word_sets(), edits in edit_lists()) {
        let mut editor = editor_of(&set);
        for (word, change) in edits {
            let states_before = state_count(&set);
            let is_changed = edit_set(&mut set, &word, change);
            let expected = is_changed.then(|| state_count(&set) - states_before);

            let edit = editor.apply(&word, change).unwrap();
            prop_assert_eq!(edit.map(|edit| edit.states), expected, "{:?} {:?}", change, word);
        }
    }

    #[test]
    fn a_snapshot_keeps_the_words_of_its_moment(mut set in word_sets(), edits in edit_lists()) {
        let mut editor = editor_of(&set);
        let mut snapshots = Vec::new();
        for (word, change) in edits {
            edit_set(&mut set, &word, change);
            editor.apply(&word, change).unwrap();
            snapshots.push((editor.snapshot(), set.clone()));
        }
        for (snapshot, set) in snapshots {
            let numbered: Vec<_> = (0..).zip(set).collect();
            prop_assert_eq!(snapshot.words().collect::<Vec<_>>(), numbered);
        }
    }

    #[test]
    fn edits_give_the_file_of_a_fresh_build_with_the_old_weights(
        original in word_sets(),
        edits in edit_lists(),
    ) {
        let weight = |word: &String| if original.contains(word) { word.len() as u64 } else { 0 };
        let build = |set: &BTreeSet<String>| weighted(set.iter().map(|word| (word, weight(word))));

        let mut set = original.clone();
        let mut editor = Editor::new(&build(&original)).unwrap();
        for (word, change) in edits {
            edit_set(&mut set, &word, change);
            editor.apply(&word, change).unwrap();
        }
        let edited = editor.snapshot().materialize().unwrap();
        prop_assert_eq!(word_list(&edited), Vec::from_iter(set.clone()));

        // A build of no words has no section of weights.
        if !set.is_empty() && !original.is_empty() {
            let fresh = build(&set);
            prop_assert_eq!(edited.as_bytes(), fresh.as_bytes());
        }
    }
}
