//! What is drawn of a frame: states with their labels, and one labelled line from a state to each of its successors.

use std::collections::BTreeMap;
use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;
use unicode_width::UnicodeWidthStr;

use super::folding::{self, Chain, Folding};
use super::labels;
use crate::automaton::{Automaton, StateId};
use crate::lesson::recording::{ClassId, Frame};

/// A line of the drawing. Lines sort by source and then by letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Edge {
    pub source: StateId,
    /// The first letter of the label, or `None` for ε.
    pub letter: Option<char>,
    pub target: StateId,
}

impl Edge {
    pub fn is_loop(self) -> bool {
        self.source == self.target
    }
}

/// A state of a [`Figure`].
#[derive(Hash)]
pub(super) struct FigureState {
    /// The name, in brackets if the state is final.
    pub label: String,
    /// The cells of the name alone.
    pub name_width: usize,
    pub class: Option<ClassId>,
    pub is_final: bool,
    pub is_initial: bool,
}

impl FigureState {
    /// The cells of the label and the class.
    pub fn width(&self) -> usize {
        let class = self.class.map(labels::class_mark).unwrap_or_default();
        self.label.width() + class.width()
    }
}

/// What a line stands for.
#[derive(Hash)]
pub(super) struct FigureLine {
    pub label: String,
    /// The parallel transitions, or folded chains of them, that share the line.
    pub chains: Vec<Chain>,
}

/// The graph that is drawn for one frame.
#[derive(Hash)]
pub(super) struct Figure {
    pub states: BTreeMap<StateId, FigureState>,
    pub lines: BTreeMap<Edge, FigureLine>,
}

impl Figure {
    pub fn new(frame: &Frame, folding: &Folding) -> Self {
        let chains = folding::chains(frame, folding);
        let mut states: BTreeMap<StateId, FigureState> = frame
            .automaton
            .states()
            .map(|id| (id, figure_state(frame, id)))
            .collect();
        for state in chains.iter().flat_map(Chain::folded_states) {
            states.remove(state);
        }

        let mut parallel = BTreeMap::<[StateId; 2], Vec<Chain>>::new();
        for chain in chains {
            let ends = [chain.source(), chain.target()];
            parallel.entry(ends).or_default().push(chain);
        }
        let lines = parallel.into_values().map(shared_line).collect();
        Self { states, lines }
    }

    /// A number that is the same for figures that look the same.
    pub fn fingerprint(&self) -> u64 {
        FxBuildHasher.hash_one(self)
    }

    /// Whether this is another automaton than `earlier`, such as its reversal, and not that one after an edit.
    pub fn replaces(&self, earlier: &Self) -> bool {
        !earlier.states.keys().any(|id| self.states.contains_key(id))
    }
}

fn figure_state(frame: &Frame, id: StateId) -> FigureState {
    let automaton = &frame.automaton;
    let is_final = automaton.is_final(id);
    FigureState {
        label: labels::state_label(automaton.name(id), is_final),
        name_width: automaton.name(id).width(),
        class: frame.class_of(id),
        is_final,
        is_initial: automaton.is_initial(id),
    }
}

/// The line for `chains`, which have the same source and the same target. There is at least one.
fn shared_line(mut chains: Vec<Chain>) -> (Edge, FigureLine) {
    chains.sort_by(|one, other| one.word.cmp(&other.word));
    let first = &chains[0];
    let edge = Edge {
        source: first.source(),
        letter: first.word.chars().next(),
        target: first.target(),
    };
    let words: Vec<&str> = chains.iter().map(|chain| chain.word.as_str()).collect();
    let label = labels::line_label(&words);
    (edge, FigureLine { label, chains })
}
