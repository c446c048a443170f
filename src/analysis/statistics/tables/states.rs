//! The distributions of the states: by degree, chain length, depth and height.

use super::distribution::{Frequency, distribution};
use crate::analysis::state_metric::StateMetric;
use crate::analysis::statistics::convention::DerivedAutomaton;
use crate::analysis::table::{Cell, DrillDown, Table};
use crate::text::counted;

/// Lucchesi and Kowaltowski remark on the share of the states that have at most this many transitions.
const LOW_OUT_DEGREE: u32 = 3;

/// Figure 7 of Lucchesi and Kowaltowski (1992).
pub fn by_out_degree(automaton: &DerivedAutomaton) -> Table {
    let metric = StateMetric::OutDegree;
    let histogram = automaton.histogram(metric);

    let sparse_states = count_where(&histogram, |degree| degree <= LOW_OUT_DEGREE);
    let share = Cell::percent(sparse_states.into(), automaton.dag.state_count() as u128);
    let note =
        format!("{share} of the states have at most three transitions. The paper found about 80%.");

    let title = "States by outgoing transitions";
    distribution(title, "transitions", "states", rows(metric, histogram))
        .with_subtitle("Figure 7")
        .with_note(note)
}

pub fn by_in_degree(automaton: &DerivedAutomaton) -> Table {
    let metric = StateMetric::InDegree;
    let histogram = automaton.histogram(metric);

    let confluence_states = count_where(&histogram, |degree| degree > 1);
    let note = format!(
        "{}: more than one transition enters each.",
        counted(confluence_states, "confluence state")
    );

    let title = "States by incoming transitions";
    distribution(title, "transitions", "states", rows(metric, histogram)).with_note(note)
}

pub fn chains(automaton: &DerivedAutomaton) -> Table {
    let metric = StateMetric::ChainLength;
    // A length of 0 counts the states at which no chain starts.
    let rows = rows(metric, automaton.histogram(metric)).skip(1);
    distribution("Chains by length", "length", "chains", rows)
        .with_note("A chain is a run of states that each have one way in and one way on.")
}

pub fn by_depth(automaton: &DerivedAutomaton) -> Table {
    let metric = StateMetric::Depth;
    let rows = rows(metric, automaton.histogram(metric));
    distribution("States by depth", "depth", "states", rows)
        .with_note("Depth is the length of the shortest prefix that reaches a state.")
}

pub fn by_height(automaton: &DerivedAutomaton) -> Table {
    let metric = StateMetric::Height;
    let rows = rows(metric, automaton.histogram(metric));
    distribution("States by height", "height", "states", rows).with_note(
        "Height is the length of a state's longest ending. Revuz's method takes one height at a time.",
    )
}

/// The frequency of each value of `metric`, from 0 up.
fn rows(metric: StateMetric, histogram: Vec<u64>) -> impl Iterator<Item = Frequency> {
    (0..).zip(histogram).map(move |(value, count)| Frequency {
        value: Cell::count(value),
        count: count.into(),
        drill_down: DrillDown::States { metric, value },
    })
}

/// The number of states whose value is wanted.
fn count_where(histogram: &[u64], is_wanted: impl Fn(u32) -> bool) -> u64 {
    (0..)
        .zip(histogram)
        .filter(|&(value, _)| is_wanted(value))
        .map(|(_, count)| count)
        .sum()
}
