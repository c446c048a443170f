use std::collections::BTreeSet;

use proptest::prelude::*;

use super::*;
use crate::automaton::{Automaton, Numbered};
use crate::testing::{counted_of, word_sets, words};

/// The words in narrow cells, in wide cells, and in the compact layout.
fn in_each_layout(set: &BTreeSet<String>) -> [StoredAutomaton; 3] {
    let automaton = counted_of(set);
    let written = [
        Layout::Fast.write(&automaton),
        fast::write(&automaton, 8),
        Layout::Compact.write(&automaton),
    ];
    let mut layouts = [Layout::Fast, Layout::Fast, Layout::Compact].into_iter();
    written.map(Result::unwrap).map(|written| {
        StoredAutomaton::read(
            layouts.next().unwrap(),
            written.bytes.into(),
            written.starts[0],
        )
        .unwrap()
    })
}

fn assert_each_layout_holds(set: &BTreeSet<String>, probes: &[String]) {
    for stored in in_each_layout(set) {
        assert_eq!(stored.words(), set.len() as u64);
        for (index, word) in (0..).zip(set) {
            assert_eq!(stored.index_of(word), Some(index));
            assert_eq!(crate::query::word_at(&stored, index).as_ref(), Some(word));
            assert_eq!(
                (
                    stored.accepts_any_form(word),
                    stored.index_of_any_form(word)
                ),
                (true, Some(index))
            );
        }
        for probe in probes {
            assert_eq!(stored.accepts(probe), set.contains(probe));
            assert_eq!(stored.accepts_any_form(probe), set.contains(probe));
            assert_eq!(stored.index_of_any_form(probe), stored.index_of(probe));
            assert_eq!(stored.index_of(probe).is_some(), set.contains(probe));
        }
        assert_eq!(
            decode(&stored, &[stored.start()]).unwrap().dag,
            counted_of(set).dag
        );
    }
}

proptest! {
    #[test]
    fn each_layout_holds_exactly_its_words(set in word_sets(), probes in prop::collection::vec(words(), 20)) {
        assert_each_layout_holds(&set, &probes);
    }

    #[test]
    fn each_layout_holds_states_with_many_transitions(
        set in prop::collection::btree_set("[a-z]{0,2}[a-c]{0,4}", 0..600),
        probes in prop::collection::vec("[a-z!]{0,3}", 50),
    ) {
        assert_each_layout_holds(&set, &probes);
    }

}

#[test]
fn an_alphabet_of_ten_thousand_letters_widens_the_cells() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut word = || {
        (0..random.usize(1..6))
            .map(|_| random.char('一'..'\u{7510}'))
            .collect::<String>()
    };
    let set: BTreeSet<String> = (0..80_000).map(|_| word()).collect();
    assert!(matches!(in_each_layout(&set)[0], StoredAutomaton::Wide(_)));
    assert_each_layout_holds(&set, &(0..1000).map(|_| word()).collect::<Vec<_>>());
}

#[test]
fn the_longest_word_is_stored() {
    assert_each_layout_holds(
        &["é".repeat(10_000), "é".into()].into(),
        &["é".repeat(9_999)],
    );
}
