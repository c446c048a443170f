//! The tests of each pane, with its snapshots.

mod browse;
mod lookup;
mod minimize;
mod minimize_automata;
mod minimize_drawing;
mod minimize_quiz;
mod sizes;
mod stats;
