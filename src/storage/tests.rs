//! Each layout, written and read back, against the set of words that it was made from.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::encoded::EncodedAutomaton;
use super::{Layout, StoredAutomaton, decode_and_verify, fast};
use crate::automaton::{Automaton, CountedDag, Numbered};
use crate::query::word_at;
use crate::testing::{counted_dag_of, word_sets, words};
use crate::word::MAX_LETTERS;

fn open(layout: Layout, encoded: EncodedAutomaton) -> StoredAutomaton {
    StoredAutomaton::read(layout, encoded.bytes.into(), encoded.starts[0]).unwrap()
}

fn store(layout: Layout, automaton: &CountedDag) -> StoredAutomaton {
    open(layout, layout.write(automaton).unwrap())
}

/// Checks that each layout has exactly the words of `set`. The `probes` are strings that may not be among them.
fn assert_each_layout_holds(set: &BTreeSet<String>, probes: &[String]) {
    let automaton = counted_dag_of(set);
    let wide_cells = fast::write(&automaton, fast::WIDE_CELL).unwrap();

    for (layout, stored) in [
        ("fast", store(Layout::Fast, &automaton)),
        ("fast with wide cells", open(Layout::Fast, wide_cells)),
        ("compact", store(Layout::Compact, &automaton)),
    ] {
        assert_eq!(stored.word_count(), set.len() as u64, "{layout}");
        for (index, word) in (0..).zip(set) {
            assert_eq!(stored.index_of(word), Some(index), "{layout}: {word:?}");
            assert_eq!(word_at(&stored, index).as_ref(), Some(word), "{layout}");
            assert_lookups_agree(&stored, word, Some(index), layout);
        }
        for probe in probes {
            let index = stored.index_of(probe);
            assert_eq!(index.is_some(), set.contains(probe), "{layout}: {probe:?}");
            assert_lookups_agree(&stored, probe, index, layout);
        }

        let decoded = decode_and_verify(&stored, &[stored.start()]).unwrap();
        assert_eq!(decoded.dag, automaton.dag, "{layout}");
    }
}

/// Checks that the other ways to look up `word` agree with its `index`.
fn assert_lookups_agree(stored: &StoredAutomaton, word: &str, index: Option<u64>, layout: &str) {
    let is_word = index.is_some();
    assert_eq!(stored.accepts(word), is_word, "{layout}: {word:?}");
    assert_eq!(stored.accepts_any_form(word), is_word, "{layout}: {word:?}");
    assert_eq!(stored.index_of_any_form(word), index, "{layout}: {word:?}");
}

/// Sets whose first two letters fan out widely, so that the compact layout needs arrays and stored counts.
fn bushy_sets() -> impl Strategy<Value = BTreeSet<String>> {
    prop::collection::btree_set("[a-z]{0,2}[a-c]{0,4}", 0..600)
}

/// Probes for [`bushy_sets`], some with a letter that is not in the alphabet.
fn bushy_probes() -> impl Strategy<Value = Vec<String>> {
    prop::collection::vec("[a-z!]{0,3}", 50)
}

/// Random words of up to five letters, from an alphabet of ten thousand.
fn chinese_words(seed: u64) -> impl Iterator<Item = String> {
    let mut random = fastrand::Rng::with_seed(seed);
    std::iter::repeat_with(move || {
        let length = random.usize(1..6);
        (0..length).map(|_| random.char('一'..'\u{7510}')).collect()
    })
}

proptest! {
    #[test]
    fn each_layout_holds_exactly_its_words(set in word_sets(), probes in prop::collection::vec(words(), 20)) {
        assert_each_layout_holds(&set, &probes);
    }

    #[test]
    #[ignore = "slow: run optimized by .ci/run"]
    fn each_layout_holds_states_with_many_transitions_in_many_sets(set in bushy_sets(), probes in bushy_probes()) {
        assert_each_layout_holds(&set, &probes);
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(16))]

    #[test]
    fn each_layout_holds_states_with_many_transitions(set in bushy_sets(), probes in bushy_probes()) {
        assert_each_layout_holds(&set, &probes);
    }
}

#[test]
fn each_layout_holds_an_alphabet_whose_codes_take_two_bytes() {
    let set = chinese_words(1).take(2000).collect();
    let probes: Vec<String> = chinese_words(2).take(100).collect();
    assert_each_layout_holds(&set, &probes);
}

#[test]
#[ignore = "slow: run optimized by .ci/run"]
fn each_layout_holds_an_alphabet_of_ten_thousand_letters() {
    let set = chinese_words(1).take(80_000).collect();
    let probes: Vec<String> = chinese_words(2).take(1000).collect();
    assert_each_layout_holds(&set, &probes);
}

#[test]
fn cells_are_wide_when_a_code_and_an_id_pass_32_bits() {
    // A code takes 16 bits, and with a cell for each letter an id takes 17.
    let words = ('\u{20000}'..).take(1 << 15).map(String::from);
    let stored = store(Layout::Fast, &counted_dag_of(words));
    assert!(matches!(stored, StoredAutomaton::Wide(_)));
}

#[test]
fn cells_are_narrow_for_a_small_automaton() {
    let stored = store(Layout::Fast, &counted_dag_of(["pay", "say"]));
    assert!(matches!(stored, StoredAutomaton::Narrow(_)));
}

#[test]
fn each_layout_holds_the_longest_word() {
    let set = ["é".repeat(MAX_LETTERS), "é".into()].into();
    assert_each_layout_holds(&set, &["é".repeat(MAX_LETTERS - 1)]);
}
