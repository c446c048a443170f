//! What a slide shows of a frame's automaton: its states and edges, and the part that each plays in the step.

use std::collections::{BTreeMap, BTreeSet};

use super::picture::{Colour, colours};
use crate::automaton::{Automaton, StateId};
use crate::lesson::recording::{ClassId, Frame, Role};

/// The automaton of one frame. Edges name states by their indexes.
pub(super) struct Scene {
    pub states: Vec<SceneState>,
    pub edges: Vec<SceneEdge>,
    /// Whether someone gave the states their names. Otherwise they have numbers.
    pub is_named: bool,
}

#[derive(Clone)]
pub(super) struct SceneState {
    pub name: String,
    pub is_initial: bool,
    pub is_final: bool,
    pub role: Role,
    pub class: Option<ClassId>,
}

impl SceneState {
    pub fn fill(&self) -> Colour {
        self.class
            .map_or(colours::of_role(self.role), colours::of_class)
    }

    /// The numeral of its class and the sign of its role, which say what its colours say.
    pub fn marks(&self) -> String {
        let mut marks = self
            .class
            .map(|class| class.to_string())
            .unwrap_or_default();
        marks.extend(self.role.mark());
        marks
    }
}

/// All transitions from one state to another.
pub(super) struct SceneEdge {
    pub source: usize,
    pub target: usize,
    pub label: String,
    /// Whether the step is about it.
    pub is_active: bool,
}

impl Scene {
    pub fn new(frame: &Frame) -> Self {
        let automaton = &frame.automaton;
        let indexes: BTreeMap<StateId, usize> = automaton.states().zip(0..).collect();
        let states = automaton.states().map(|state| SceneState {
            name: automaton.name(state).to_owned(),
            is_initial: automaton.is_initial(state),
            is_final: automaton.is_final(state),
            role: frame.role(state),
            class: frame.class_of(state),
        });

        let active_edges = active_edges(frame);
        let edges = automaton.edges().map(|edge| SceneEdge {
            source: indexes[&edge.source],
            target: indexes[&edge.target],
            label: edge.label(),
            is_active: active_edges.contains(&(edge.source, edge.target)),
        });
        Self {
            states: states.collect(),
            edges: edges.collect(),
            is_named: automaton.is_named(),
        }
    }
}

/// The source and the target of the edges that the frame names, and of those on the path of its word.
fn active_edges(frame: &Frame) -> BTreeSet<(StateId, StateId)> {
    let mut edges = frame.active_edges.clone();
    let mut source = frame.automaton.root();
    for letter in frame.word.as_deref().unwrap_or_default().chars() {
        let Some(target) = frame.automaton.step(source, letter) else {
            break;
        };
        edges.insert((source, target));
        source = target;
    }
    edges
}
