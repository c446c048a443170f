//! An automaton that can be edited: adjacency lists, with in-degrees and a free list of state ids.

use smallvec::SmallVec;

use super::dag::Dag;
#[cfg(feature = "cli")]
use super::register::Signature;
use super::state::{StateId, Transition};
use super::traits::Automaton;

/// A deterministic automaton of any shape. It may have cycles, and need not be minimal.
#[derive(Clone, Debug)]
pub(crate) struct Graph {
    /// The states by id, the released ones included.
    states: Vec<GraphState>,
    /// The ids that are free to be used again.
    released: Vec<StateId>,
    root: StateId,
    transition_count: usize,
}

/// One state of a [`Graph`].
#[derive(Clone, Debug, Default)]
struct GraphState {
    /// The transitions are sorted by letter. Most states have at most two, and then need no allocation.
    transitions: SmallVec<[Transition; 2]>,
    /// How many transitions enter the state.
    in_degree: u32,
    is_final: bool,
}

impl Default for Graph {
    /// The automaton that accepts nothing.
    fn default() -> Self {
        Self {
            states: vec![GraphState::default()],
            released: Vec::new(),
            root: StateId(0),
            transition_count: 0,
        }
    }
}

impl From<&Dag> for Graph {
    /// An editable copy, in which the states keep their ids.
    fn from(dag: &Dag) -> Self {
        let states = dag
            .states()
            .zip(dag.in_degrees())
            .map(|(state, in_degree)| GraphState {
                transitions: dag.outgoing(state).into(),
                in_degree,
                is_final: dag.is_final(state),
            });
        Self {
            states: states.collect(),
            released: Vec::new(),
            root: dag.root(),
            transition_count: dag.all_transitions().len(),
        }
    }
}

impl Graph {
    /// How many states there are, not counting the released ones.
    pub fn state_count(&self) -> usize {
        self.states.len() - self.released.len()
    }

    /// One more than the highest id, which is also the most states that there have been at one time.
    pub fn capacity(&self) -> usize {
        self.states.len()
    }

    /// The states that have not been released, in the order of their ids.
    pub fn states(&self) -> Vec<StateId> {
        let mut is_released = vec![false; self.capacity()];
        for state in &self.released {
            is_released[state.index()] = true;
        }
        (0..self.capacity())
            .filter(|&index| !is_released[index])
            .map(StateId::from_index)
            .collect()
    }

    /// The transitions that leave `state`, in the order of their letters.
    #[inline]
    pub fn outgoing(&self, state: StateId) -> &[Transition] {
        &self.states[state.index()].transitions
    }

    pub fn set_root(&mut self, state: StateId) {
        self.root = state;
    }

    pub fn set_final(&mut self, state: StateId, is_final: bool) {
        self.states[state.index()].is_final = is_final;
    }

    /// Adds a state that is not final and has no transitions. It may get the id of a released state.
    pub fn add_state(&mut self) -> StateId {
        if let Some(reused) = self.released.pop() {
            return reused;
        }
        self.states.push(GraphState::default());
        StateId::from_index(self.states.len() - 1)
    }

    /// Makes `letter` lead from `source` to `target`, wherever it led before.
    pub fn link(&mut self, source: StateId, letter: char, target: StateId) {
        self.states[target.index()].in_degree += 1;

        let transitions = &mut self.states[source.index()].transitions;
        match find_letter(transitions, letter) {
            Ok(position) => {
                let old_target = std::mem::replace(&mut transitions[position].target, target);
                self.states[old_target.index()].in_degree -= 1;
            }
            Err(position) => {
                transitions.insert(position, Transition { letter, target });
                self.transition_count += 1;
            }
        }
    }

    /// Deletes the transition that leaves `source` on `letter`, if there is one.
    pub fn unlink(&mut self, source: StateId, letter: char) {
        let transitions = &mut self.states[source.index()].transitions;
        if let Ok(position) = find_letter(transitions, letter) {
            let removed = transitions.remove(position);
            self.states[removed.target.index()].in_degree -= 1;
            self.transition_count -= 1;
        }
    }

    /// Deletes `state` and its transitions. Those that enter it must be redirected before its id is used again.
    pub fn release(&mut self, state: StateId) {
        let transitions = std::mem::take(&mut self.states[state.index()].transitions);
        for transition in &transitions {
            self.states[transition.target.index()].in_degree -= 1;
        }
        self.transition_count -= transitions.len();

        self.set_final(state, false);
        self.released.push(state);
    }
}

/// What the algorithms that minimize a graph in place need.
#[cfg(feature = "cli")]
impl Graph {
    pub fn transition_count(&self) -> usize {
        self.transition_count
    }

    /// The finality and the transitions of `state`, by which the register finds its equivalent.
    #[inline]
    pub fn signature(&self, state: StateId) -> Signature<'_> {
        Signature {
            is_final: self.is_final(state),
            transitions: self.outgoing(state),
        }
    }

    /// Whether `state` can be entered in more than one way. Being the initial state counts as a way.
    pub fn is_confluence(&self, state: StateId) -> bool {
        self.states[state.index()].in_degree + u32::from(state == self.root) > 1
    }

    /// Whether `state` cannot be entered at all.
    pub fn is_orphan(&self, state: StateId) -> bool {
        self.states[state.index()].in_degree == 0 && state != self.root
    }

    /// Adds a state with the finality and the transitions of `original`.
    pub fn clone_state(&mut self, original: StateId) -> StateId {
        let copy = GraphState {
            in_degree: 0,
            ..self.states[original.index()].clone()
        };
        for transition in &copy.transitions {
            self.states[transition.target.index()].in_degree += 1;
        }
        self.transition_count += copy.transitions.len();

        let clone = self.add_state();
        self.states[clone.index()] = copy;
        clone
    }

    /// Points each transition of `source` at the representative of its target.
    #[inline]
    pub fn redirect(&mut self, source: StateId, representative: impl Fn(StateId) -> StateId) {
        for position in 0..self.outgoing(source).len() {
            let old_target = self.outgoing(source)[position].target;
            let new_target = representative(old_target);
            if new_target != old_target {
                self.states[source.index()].transitions[position].target = new_target;
                self.states[new_target.index()].in_degree += 1;
                self.states[old_target.index()].in_degree -= 1;
            }
        }
    }
}

impl Automaton for Graph {
    fn root(&self) -> StateId {
        self.root
    }

    #[inline]
    fn is_final(&self, state: StateId) -> bool {
        self.states[state.index()].is_final
    }

    fn transitions(&self, state: StateId) -> impl Iterator<Item = Transition> {
        self.outgoing(state).iter().copied()
    }

    #[inline]
    fn step(&self, state: StateId, letter: char) -> Option<StateId> {
        let transitions = self.outgoing(state);
        let position = find_letter(transitions, letter).ok()?;
        Some(transitions[position].target)
    }
}

/// The position of `letter` among sorted transitions, or else the position at which it would be inserted.
#[inline]
fn find_letter(transitions: &[Transition], letter: char) -> Result<usize, usize> {
    transitions.binary_search_by_key(&letter, |transition| transition.letter)
}
