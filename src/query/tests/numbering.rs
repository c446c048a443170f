//! Indexes are positions in the sorted list, however they are asked for.

use std::collections::BTreeSet;

use proptest::prelude::*;

use crate::query::{PrefixDirectory, index_of, indexes_of, prefix_range, word_at};
use crate::testing::{counted_dag_of, word_sets, words};

/// Enough strings to fill the lanes of a batch more than twice.
fn probes() -> impl Strategy<Value = Vec<String>> {
    prop::collection::vec(words(), 0..40)
}

fn position_in(set: &BTreeSet<String>, probe: &str) -> Option<u64> {
    let position = set.iter().position(|word| word == probe)?;
    Some(position as u64)
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(128))]

    #[test]
    fn an_index_gives_the_word_at_that_position(set in word_sets()) {
        let automaton = counted_dag_of(&set);
        for index in 0..=set.len() {
            let word = word_at(&automaton, index as u64);
            prop_assert_eq!(word.as_ref(), set.iter().nth(index), "index {}", index);
        }
    }

    #[test]
    fn the_directory_gives_the_word_at_that_position(set in word_sets()) {
        let automaton = counted_dag_of(&set);
        let directory = PrefixDirectory::new(&automaton);
        for index in 0..=set.len() {
            let word = directory.word_at(&automaton, index as u64);
            prop_assert_eq!(word.as_ref(), set.iter().nth(index), "index {}", index);
        }
    }

    #[test]
    fn a_word_gives_its_position(set in word_sets(), probes in probes()) {
        let automaton = counted_dag_of(&set);
        for probe in &probes {
            prop_assert_eq!(index_of(&automaton, probe), position_in(&set, probe), "{:?}", probe);
        }
    }

    #[test]
    fn a_batch_gives_the_position_of_each_word(set in word_sets(), probes in probes()) {
        let probes: Vec<&str> = probes.iter().map(String::as_str).collect();
        let mut indexes = Vec::new();
        indexes_of(&counted_dag_of(&set), &probes, &mut indexes);

        let expected: Vec<_> = probes.iter().map(|probe| position_in(&set, probe)).collect();
        prop_assert_eq!(indexes, expected);
    }

    #[test]
    fn a_prefix_gives_the_positions_of_its_words(set in word_sets(), probes in probes()) {
        let automaton = counted_dag_of(&set);
        for probe in &probes {
            let before = set.iter().filter(|&word| word < probe).count() as u64;
            let under = set.iter().filter(|word| word.starts_with(probe)).count() as u64;
            prop_assert_eq!(prefix_range(&automaton, probe), before..before + under, "{:?}", probe);
        }
    }
}
