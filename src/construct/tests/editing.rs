//! Addition and removal of single words in an acyclic automaton, against a fresh build.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::edits;
use crate::automaton::{Graph, Interner};
use crate::construct::incremental::{carrasco_forcada, unsorted};
use crate::construct::{Change, MinimalGraph, NullObserver};
use crate::testing::{dag_of, language, word_sets};

/// Makes `edits` with `apply`, and compares the automaton with a fresh build after each.
fn assert_edits_equal_fresh_builds(
    apply: fn(&mut MinimalGraph<NullObserver>, &str, Change) -> bool,
    mut words: BTreeSet<String>,
    edits: &[(String, Change)],
) {
    let mut minimal = MinimalGraph::new(Graph::from(&dag_of(&words)), NullObserver);
    for (word, change) in edits {
        let case = format!("after {change:?} {word:?}");
        let should_change = match change {
            Change::Add => words.insert(word.clone()),
            Change::Remove => words.remove(word),
        };
        let has_changed = apply(&mut minimal, word, *change);
        assert_eq!(has_changed, should_change, "the answer {case}");

        let graph = &minimal.graph;
        let fresh = dag_of(&words);
        assert_eq!(
            graph.state_count(),
            fresh.state_count(),
            "the states {case}"
        );
        assert_eq!(
            graph.transition_count(),
            fresh.all_transitions().len(),
            "the transitions {case}"
        );
        assert_eq!(
            Interner::minimize(graph).unwrap(),
            fresh,
            "the automaton {case}"
        );
    }
}

#[test]
fn adding_bae_does_not_also_accept_abe() {
    let mut minimal = MinimalGraph::new(Graph::from(&dag_of(["abd", "bad"])), NullObserver);
    unsorted::apply(&mut minimal, "bae", Change::Add);
    let expected = BTreeSet::from(["abd", "bad", "bae"].map(String::from));
    assert_eq!(language(&minimal.graph, usize::MAX), expected);
}

proptest! {
    #[test]
    fn daciuks_edits_equal_a_fresh_build(words in word_sets(), edits in edits()) {
        assert_edits_equal_fresh_builds(unsorted::apply, words, &edits);
    }

    #[test]
    fn carrasco_and_forcadas_edits_equal_a_fresh_build(words in word_sets(), edits in edits()) {
        assert_edits_equal_fresh_builds(carrasco_forcada::apply, words, &edits);
    }
}
