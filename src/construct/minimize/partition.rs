//! A partition of an automaton's states into classes, as the algorithms of partition refinement keep it.

use crate::automaton::{Automaton, Graph, StateId};
use crate::construct::event::{Event, Observer};

/// The class of each state. A class is identified by its first state, the one with the lowest id.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Partition {
    /// The first state of each state's class, by the index of the state.
    classes: Vec<StateId>,
}

impl Partition {
    /// The partition of `states` into those that are final and those that are not.
    pub fn by_finality(graph: &Graph, states: &[StateId]) -> Self {
        let mut classes = vec![StateId(0); graph.capacity()];
        let mut first_final = None;
        let mut first_other = None;
        for &state in states {
            let first = if graph.is_final(state) {
                &mut first_final
            } else {
                &mut first_other
            };
            classes[state.index()] = *first.get_or_insert(state);
        }
        Self { classes }
    }

    /// The partition in which each state of `graph` is alone.
    pub fn discrete(graph: &Graph) -> Self {
        let classes = (0..graph.capacity()).map(StateId::from_index).collect();
        Self { classes }
    }

    /// The first state of the class of `state`.
    #[inline]
    pub fn class_of(&self, state: StateId) -> StateId {
        self.classes[state.index()]
    }

    /// Puts `state` into the class whose first state is `class`.
    #[inline]
    pub fn assign(&mut self, state: StateId, class: StateId) {
        self.classes[state.index()] = class;
    }

    /// Turns `graph` into its quotient automaton: the first state of each class replaces the others.
    pub fn merge_classes(&self, graph: &mut Graph, observer: &mut impl Observer) {
        graph.set_root(self.class_of(graph.root()));
        for state in graph.states() {
            let first = self.class_of(state);
            if first == state {
                graph.redirect(state, |target| self.class_of(target));
                observer.on(Event::Registered { state });
            } else {
                graph.release(state);
                observer.on(Event::Merged { state, into: first });
            }
        }
    }
}
