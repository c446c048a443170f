//! The same words give the same file, whatever their order, the algorithm or the way through the layouts.

use std::collections::BTreeMap;

use proptest::prelude::*;

use super::weighted;
use crate::automaton::Dag;
use crate::construct::Construction;
use crate::dictionary::{Builder, Dictionary};
use crate::error::Result;
use crate::progress::Progress;
use crate::testing::{dag_of, words};

/// A construction other than the builder's own: it keeps all words until the end.
#[derive(Default)]
struct Collecting(Vec<String>);

impl Construction for Collecting {
    fn add(&mut self, word: &str) -> Result<()> {
        self.0.push(word.into());
        Ok(())
    }

    fn finish(self: Box<Self>) -> Result<Dag> {
        Ok(dag_of(self.0))
    }
}

fn weighted_lists() -> impl Strategy<Value = Vec<(String, u64)>> {
    prop::collection::vec((words(), 0..4_u64), 1..40)
}

fn sums(list: &[(String, u64)]) -> BTreeMap<&String, u64> {
    let mut sums = BTreeMap::new();
    for (word, weight) in list {
        *sums.entry(word).or_insert(0) += weight;
    }
    sums
}

fn build(mut builder: Builder, list: &[(String, u64)]) -> Dictionary {
    for (word, weight) in list {
        builder.add_weighted(word, *weight).unwrap();
    }
    builder.finish().unwrap()
}

proptest! {
    #[test]
    fn the_weights_of_a_repeated_word_add_up(list in weighted_lists()) {
        let dictionary = build(Builder::new(), &list);
        for (word, sum) in sums(&list) {
            prop_assert_eq!(dictionary.weight(word), Some(sum), "{:?}", word);
        }
    }

    #[test]
    fn words_in_any_order_give_the_file_of_the_sorted_words(list in weighted_lists()) {
        let unsorted = build(Builder::new(), &list);
        let sorted = weighted(sums(&list));
        prop_assert_eq!(unsorted.as_bytes(), sorted.as_bytes());
    }

    #[test]
    fn another_construction_writes_the_same_file(list in weighted_lists()) {
        let construction = Box::new(Collecting::default());
        let other = build(Builder::with_construction(Some(construction), &Progress::default()), &list);
        let own = build(Builder::new(), &list);
        prop_assert_eq!(other.as_bytes(), own.as_bytes());
    }
}
