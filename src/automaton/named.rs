//! An automaton as someone wrote it down, with the names that they gave its states.

#[cfg(feature = "cli")]
use rustc_hash::FxHashMap;

use super::breadth_first::breadth_first;
use super::graph::Graph;
use super::state::StateId;
use super::traits::Automaton;

/// An automaton as someone wrote it down. It may be nondeterministic, and have unreachable and dead states.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct NamedAutomaton {
    /// The states in the writer's order. A [`StateId`] is an index into them.
    pub states: Vec<NamedState>,
    pub initial: Vec<StateId>,
    /// The letters in the writer's order. It may have letters that no transition reads.
    pub alphabet: Vec<char>,
    pub transitions: Vec<NamedTransition>,
}

/// One state of a [`NamedAutomaton`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct NamedState {
    pub name: String,
    pub is_final: bool,
}

/// One transition of a [`NamedAutomaton`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct NamedTransition {
    pub source: StateId,
    /// The letter that is read, or `None` for the empty word ε.
    pub letter: Option<char>,
    pub target: StateId,
}

impl NamedAutomaton {
    /// A copy of `graph` whose states are named by their numbers. They keep their ids unless some were released.
    #[cfg(feature = "cli")]
    pub fn from_graph(graph: &Graph) -> Self {
        let mut automaton = Self::default();
        let mut copies = vec![StateId::default(); graph.capacity()];
        for state in graph.states() {
            copies[state.index()] = automaton.add_state(state.to_string(), graph.is_final(state));
        }
        automaton.initial.push(copies[graph.root().index()]);

        for state in graph.states() {
            for transition in graph.outgoing(state) {
                let target = copies[transition.target.index()];
                automaton.add_transition(copies[state.index()], Some(transition.letter), target);
            }
        }
        automaton.alphabet = automaton.letters_read();
        automaton
    }

    /// A copy of the reachable part of `original`, whose states are numbered breadth first and named by number.
    pub fn breadth_first(original: &impl Automaton) -> Self {
        let order = breadth_first(original);
        let mut automaton = Self::default();
        for (number, &state) in order.states.iter().enumerate() {
            let source = automaton.add_state(number.to_string(), original.is_final(state));
            for transition in original.transitions(state) {
                let target = StateId::from_index(order.positions[&transition.target]);
                automaton.add_transition(source, Some(transition.letter), target);
            }
        }
        automaton.initial.push(StateId(0));
        automaton.alphabet = automaton.letters_read();
        automaton
    }

    /// The same automaton as a [`Graph`], if it is deterministic. Every state is kept, and keeps its id.
    pub fn to_graph(&self) -> Option<Graph> {
        let [root] = self.initial[..] else {
            return None;
        };

        let mut graph = Graph::default();
        while graph.state_count() < self.states.len() {
            graph.add_state();
        }
        for state in self.state_ids() {
            graph.set_final(state, self.is_final(state));
        }
        for transition in &self.transitions {
            let letter = transition.letter?;
            match graph.step(transition.source, letter) {
                None => graph.link(transition.source, letter, transition.target),
                Some(target) if target == transition.target => {}
                Some(_) => return None,
            }
        }
        graph.set_root(root);
        Some(graph)
    }

    /// Whether there is one initial state, no ε-transition, and at most one target for each state and letter.
    #[cfg(feature = "cli")]
    pub fn is_deterministic(&self) -> bool {
        let mut targets = FxHashMap::default();
        self.initial.len() == 1
            && self.transitions.iter().all(|transition| {
                let first_target = targets
                    .entry((transition.source, transition.letter))
                    .or_insert(transition.target);
                transition.letter.is_some() && *first_target == transition.target
            })
    }

    /// The ids of all the states, in the writer's order.
    pub fn state_ids(&self) -> impl Iterator<Item = StateId> + use<> {
        (0..self.states.len()).map(StateId::from_index)
    }

    pub fn name(&self, state: StateId) -> &str {
        &self.states[state.index()].name
    }

    pub fn is_final(&self, state: StateId) -> bool {
        self.states[state.index()].is_final
    }

    /// The letters that some transition reads, sorted.
    pub fn letters_read(&self) -> Vec<char> {
        let mut letters: Vec<char> = self
            .transitions
            .iter()
            .filter_map(|transition| transition.letter)
            .collect();
        letters.sort_unstable();
        letters.dedup();
        letters
    }

    /// Adds a state after the others.
    pub fn add_state(&mut self, name: impl Into<String>, is_final: bool) -> StateId {
        self.states.push(NamedState {
            name: name.into(),
            is_final,
        });
        StateId::from_index(self.states.len() - 1)
    }

    /// Adds a transition. The alphabet is left as it is.
    pub fn add_transition(&mut self, source: StateId, letter: Option<char>, target: StateId) {
        self.transitions.push(NamedTransition {
            source,
            letter,
            target,
        });
    }
}
