//! What single algorithms promise beyond a minimal result. `lesson/tests/constructions.rs` tests that for all of them.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::trie;
use crate::automaton::{Graph, StateId};
use crate::construct::incremental::batched::Batched;
use crate::construct::minimize::bubenzer::{self, BubenzerObserver};
use crate::construct::minimize::moore;
use crate::construct::{Event, NullObserver, Observer, StateBound};
use crate::error::{Problem, Result};
use crate::testing::{cyclic_graphs, language, word_sets};

/// Two different states of an automaton of six states differ in some word of at most this many letters.
const DISTINGUISHING_LENGTH: usize = 6;

/// Builds the sixteen forms of Lucchesi and Kowaltowski, whose trie has 47 states and whose minimal automaton has 17.
fn build_in_batches(bound: StateBound) -> Result<Graph> {
    let mut batched = Batched::new(bound);
    for verb in ["overplay", "overwork", "replay", "rework"] {
        for ending in ["", "s", "ed", "ing"] {
            batched.add_word(&format!("{verb}{ending}"), &mut NullObserver)?;
        }
    }
    Ok(batched.into_minimal(&mut NullObserver))
}

#[test]
fn a_batched_build_stays_within_a_fixed_bound() {
    let peak = build_in_batches(StateBound::Fixed(32)).unwrap().capacity();
    assert!(peak <= 32, "it held {peak} states");
}

#[test]
fn a_fixed_bound_that_is_too_low_is_reported() {
    let error = build_in_batches(StateBound::Fixed(15)).unwrap_err();
    let Problem::OverLimit { limit, .. } = error.problem() else {
        panic!("another problem: {error}");
    };
    assert_eq!(limit.max(), 15);
}

/// Stops Bubenzer's pass after some events.
struct StopAfter {
    events_left: usize,
}

impl Observer for StopAfter {
    fn on(&mut self, _: Event) {
        self.events_left = self.events_left.saturating_sub(1);
    }
}

impl BubenzerObserver for StopAfter {
    fn on_descent(&mut self, _: StateId) {
        self.events_left = self.events_left.saturating_sub(1);
    }

    fn wants_stop(&self) -> bool {
        self.events_left == 0
    }
}

fn right_language(graph: &Graph, state: StateId) -> BTreeSet<String> {
    let mut rooted = graph.clone();
    rooted.set_root(state);
    language(&rooted, DISTINGUISHING_LENGTH)
}

proptest! {
    #[test]
    fn bubenzer_stopped_early_leaves_an_equivalent_automaton(
        words in word_sets(),
        stops in prop::array::uniform2(0..60_usize),
    ) {
        let mut graph = trie(&words);
        for events_left in stops {
            bubenzer::minimize(&mut graph, &mut StopAfter { events_left });
            prop_assert_eq!(&language(&graph, usize::MAX), &words);
            prop_assert_eq!(graph.postorder().len(), graph.state_count(), "a state is unreachable");
        }
    }

    #[test]
    fn moore_keeps_one_state_for_each_right_language(mut graph in cyclic_graphs()) {
        let states = graph.states().into_iter();
        let distinct: BTreeSet<_> = states.map(|state| right_language(&graph, state)).collect();
        moore::minimize(&mut graph, &mut NullObserver);
        prop_assert_eq!(graph.state_count(), distinct.len());
    }

    #[test]
    fn moore_keeps_the_language(mut graph in cyclic_graphs()) {
        let before = language(&graph, DISTINGUISHING_LENGTH);
        moore::minimize(&mut graph, &mut NullObserver);
        prop_assert_eq!(language(&graph, DISTINGUISHING_LENGTH), before);
    }
}
