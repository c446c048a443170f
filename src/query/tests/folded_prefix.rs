//! Prefixes without their accents and case, against comparing the start of each word of a list.

use std::collections::BTreeSet;

use proptest::prelude::*;

use crate::query::{find_folded_prefix, folded_prefixes};
use crate::testing::counted_dag_of;

/// `text` without accents and case, for the letters of these tests.
fn plain(text: &str) -> String {
    text.to_lowercase().replace('ã', "a").replace('ç', "c")
}

proptest! {
    #[test]
    fn every_spelling_of_a_prefix_is_found_closest_first(
        words in prop::collection::btree_set("[aAãcç]{1,5}", 1..120),
        typed in "[aÃcç]{0,4}",
    ) {
        let mut expected = BTreeSet::new();
        for word in &words {
            let start: String = word.chars().take(typed.chars().count()).collect();
            if plain(&start) == plain(&typed) {
                let pairs = start.chars().zip(typed.chars());
                let differences = pairs.filter(|(ours, theirs)| ours != theirs).count();
                expected.insert((differences, start));
            }
        }
        let expected: Vec<String> = expected.into_iter().map(|(_, start)| start).collect();

        let automaton = counted_dag_of(words.iter().map(String::as_str));
        prop_assert_eq!(folded_prefixes(&automaton, &typed), expected);
    }
}

#[test]
fn a_distant_spelling_is_found_among_a_thousand_closer_ones_that_lead_nowhere() {
    let mut words = BTreeSet::from(["ããããããããããz".to_owned()]);
    for capitals in 0..1024 {
        let letter = |place: u32| if capitals >> place & 1 == 1 { 'A' } else { 'a' };
        words.insert((0..10).map(letter).collect());
    }
    let automaton = counted_dag_of(words.iter().map(String::as_str));

    let found = find_folded_prefix(&automaton, "aaaaaaaaaaz");
    assert_eq!(found.as_deref(), Some("ããããããããããz"));
}
