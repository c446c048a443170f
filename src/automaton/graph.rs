//! An automaton that can be edited: any shape, cycles too.

use smallvec::SmallVec;

use super::dag::Dag;
use super::register::Signature;
use super::traits::{Automaton, StateId, Transition};

/// A deterministic automaton that counts the transitions into each state and reuses the ids of released states.
#[derive(Clone, Debug)]
pub(crate) struct Graph {
    states: Vec<State>,
    released: Vec<StateId>,
    root: StateId,
    transition_count: usize,
}

#[derive(Clone, Debug, Default)]
struct State {
    transitions: SmallVec<[Transition; 2]>,
    incoming: u32,
    is_final: bool,
}

impl Default for Graph {
    /// The automaton that accepts nothing.
    fn default() -> Self {
        Self {
            states: vec![State::default()],
            released: Vec::new(),
            root: StateId(0),
            transition_count: 0,
        }
    }
}

impl From<&Dag> for Graph {
    /// The states keep their ids.
    fn from(dag: &Dag) -> Self {
        let state = |(id, incoming)| State {
            transitions: dag.leaving(id).into(),
            incoming,
            is_final: dag.is_final(id),
        };
        let states = dag.states().zip(dag.in_degrees()).map(state).collect();
        Self {
            states,
            released: Vec::new(),
            root: dag.root(),
            transition_count: dag.all_transitions().len(),
        }
    }
}

impl Graph {
    pub fn state_count(&self) -> usize {
        self.states.len() - self.released.len()
    }

    pub fn transition_count(&self) -> usize {
        self.transition_count
    }

    /// One more than the highest id, which is also the most states that there have been at one time.
    pub fn capacity(&self) -> usize {
        self.states.len()
    }

    /// The states that have not been released, by id.
    pub fn states(&self) -> Vec<StateId> {
        let mut is_released = vec![false; self.capacity()];
        for state in &self.released {
            is_released[state.index()] = true;
        }
        (0..self.capacity())
            .filter(|&index| !is_released[index])
            .map(StateId::at)
            .collect()
    }

    #[inline]
    pub fn leaving(&self, state: StateId) -> &[Transition] {
        &self.states[state.index()].transitions
    }

    #[inline]
    pub fn signature(&self, state: StateId) -> Signature<'_> {
        Signature {
            is_final: self.is_final(state),
            transitions: self.leaving(state),
        }
    }

    /// Whether a word can arrive at `state` in more than one way. Starting there is a way.
    pub fn is_confluence(&self, state: StateId) -> bool {
        self.states[state.index()].incoming + u32::from(state == self.root) > 1
    }

    /// Whether no word can arrive at `state`.
    pub fn is_orphan(&self, state: StateId) -> bool {
        self.states[state.index()].incoming == 0 && state != self.root
    }

    pub fn set_root(&mut self, state: StateId) {
        self.root = state;
    }

    pub fn set_final(&mut self, state: StateId, is_final: bool) {
        self.states[state.index()].is_final = is_final;
    }

    pub fn add_state(&mut self) -> StateId {
        self.released.pop().unwrap_or_else(|| {
            self.states.push(State::default());
            StateId::at(self.states.len() - 1)
        })
    }

    /// A new state with the finality and the transitions of `original`.
    pub fn clone_state(&mut self, original: StateId) -> StateId {
        let copy = State {
            incoming: 0,
            ..self.states[original.index()].clone()
        };
        for transition in &copy.transitions {
            self.states[transition.target.index()].incoming += 1;
        }
        self.transition_count += copy.transitions.len();
        let clone = self.add_state();
        self.states[clone.index()] = copy;
        clone
    }

    /// Makes `letter` lead from `source` to `target`, wherever it led before.
    pub fn link(&mut self, source: StateId, letter: char, target: StateId) {
        self.states[target.index()].incoming += 1;
        let transitions = &mut self.states[source.index()].transitions;
        match transitions.binary_search_by_key(&letter, |transition| transition.letter) {
            Ok(at) => {
                let former = std::mem::replace(&mut transitions[at].target, target);
                self.states[former.index()].incoming -= 1;
            }
            Err(at) => {
                transitions.insert(at, Transition { letter, target });
                self.transition_count += 1;
            }
        }
    }

    pub fn unlink(&mut self, source: StateId, letter: char) {
        let transitions = &mut self.states[source.index()].transitions;
        if let Ok(at) = transitions.binary_search_by_key(&letter, |transition| transition.letter) {
            let former = transitions.remove(at).target;
            self.states[former.index()].incoming -= 1;
            self.transition_count -= 1;
        }
    }

    /// Points each transition of `source` at the representative of its target.
    #[inline]
    pub fn redirect(&mut self, source: StateId, representative: impl Fn(StateId) -> StateId) {
        for at in 0..self.leaving(source).len() {
            let former = self.leaving(source)[at].target;
            let target = representative(former);
            if target != former {
                self.states[source.index()].transitions[at].target = target;
                self.states[target.index()].incoming += 1;
                self.states[former.index()].incoming -= 1;
            }
        }
    }

    /// Deletes `state` and its transitions. Those that enter it must be redirected before its id is used again.
    pub fn release(&mut self, state: StateId) {
        let transitions = std::mem::take(&mut self.states[state.index()].transitions);
        for transition in &transitions {
            self.states[transition.target.index()].incoming -= 1;
        }
        self.transition_count -= transitions.len();
        self.set_final(state, false);
        self.released.push(state);
    }

    /// The reachable states, each after those of its successors that are not on a cycle with it.
    pub fn postorder(&self) -> Vec<StateId> {
        let mut seen = vec![false; self.capacity()];
        let mut order = Vec::with_capacity(self.state_count());
        let mut path = vec![(self.root, self.leaving(self.root).iter())];
        seen[self.root.index()] = true;
        while let Some((state, rest)) = path.last_mut() {
            match rest
                .find(|transition| !std::mem::replace(&mut seen[transition.target.index()], true))
            {
                Some(next) => path.push((next.target, self.leaving(next.target).iter())),
                None => {
                    order.push(*state);
                    path.pop();
                }
            }
        }
        order
    }

    /// Deletes the states that lie on no word's path, and returns how many they were.
    pub fn trim(&mut self) -> usize {
        let reachable = self.postorder();
        let mut sources = vec![SmallVec::<[StateId; 2]>::new(); self.capacity()];
        for &state in &reachable {
            for transition in self.leaving(state) {
                sources[transition.target.index()].push(state);
            }
        }
        let mut is_useful = vec![false; self.capacity()];
        let mut pending: Vec<StateId> = reachable
            .into_iter()
            .filter(|&state| self.is_final(state))
            .collect();
        while let Some(state) = pending.pop() {
            if !std::mem::replace(&mut is_useful[state.index()], true) {
                pending.extend(&sources[state.index()]);
            }
        }
        let before = self.state_count();
        for state in self.states() {
            if !is_useful[state.index()] && state != self.root {
                self.release(state);
                continue;
            }
            let useless: Vec<_> = self
                .transitions(state)
                .filter(|to| !is_useful[to.target.index()])
                .collect();
            for transition in useless {
                self.unlink(state, transition.letter);
            }
        }
        before - self.state_count()
    }

    pub fn is_cyclic(&self) -> bool {
        let mut finished = vec![false; self.capacity()];
        self.postorder().into_iter().any(|state| {
            let leads_back = self
                .leaving(state)
                .iter()
                .any(|transition| !finished[transition.target.index()]);
            finished[state.index()] = true;
            leads_back
        })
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
        self.leaving(state).iter().copied()
    }

    #[inline]
    fn step(&self, state: StateId, letter: char) -> Option<StateId> {
        let transitions = self.leaving(state);
        transitions
            .binary_search_by_key(&letter, |transition| transition.letter)
            .ok()
            .map(|at| transitions[at].target)
    }
}
