//! Traversals of a whole [`Graph`]: depth-first postorder, cycle detection, and trimming of useless states.

use super::graph::Graph;
use super::incoming::IncomingTransitions;
use super::state::StateId;
use super::traits::Automaton;

impl Graph {
    /// The reachable states in depth-first postorder: each comes after its successors, except around a cycle.
    pub fn postorder(&self) -> Vec<StateId> {
        let mut order = Vec::with_capacity(self.state_count());
        let mut is_seen = vec![false; self.capacity()];
        is_seen[self.root().index()] = true;

        let mut path = vec![(self.root(), self.outgoing(self.root()).iter())];
        while let Some((state, remaining)) = path.last_mut() {
            match remaining.find(|transition| !is_seen[transition.target.index()]) {
                Some(next) => {
                    is_seen[next.target.index()] = true;
                    path.push((next.target, self.outgoing(next.target).iter()));
                }
                None => {
                    order.push(*state);
                    path.pop();
                }
            }
        }
        order
    }

    /// Whether a cycle can be reached from the initial state.
    pub fn is_cyclic(&self) -> bool {
        let mut is_finished = vec![false; self.capacity()];
        for state in self.postorder() {
            // In postorder, only a back edge leads to a state that is not finished.
            let has_back_edge = self
                .transitions(state)
                .any(|transition| !is_finished[transition.target.index()]);
            if has_back_edge {
                return true;
            }
            is_finished[state.index()] = true;
        }
        false
    }

    /// Deletes the states that are unreachable or reach no final state, and returns how many they were.
    ///
    /// The initial state always stays.
    pub fn trim(&mut self) -> usize {
        let is_useful = self.useful_states();
        let count_before = self.state_count();

        for state in self.states() {
            if !is_useful[state.index()] && state != self.root() {
                self.release(state);
                continue;
            }
            let dead_ends: Vec<_> = self
                .transitions(state)
                .filter(|transition| !is_useful[transition.target.index()])
                .collect();
            for transition in dead_ends {
                self.unlink(state, transition.letter);
            }
        }
        count_before - self.state_count()
    }

    /// For each id, whether the state lies on a path from the initial state to a final one.
    fn useful_states(&self) -> Vec<bool> {
        let successors = |state| self.transitions(state).map(|transition| transition.target);
        let is_reachable = self.search(vec![self.root()], successors);
        let mut finals = self.states();
        finals.retain(|&state| is_reachable[state.index()] && self.is_final(state));

        let incoming = IncomingTransitions::new(self);
        self.search(finals, |state| {
            let sources = incoming
                .entering(state)
                .map(|transition| incoming.source(transition));
            sources.filter(|source| is_reachable[source.index()])
        })
    }

    /// For each id, whether a path along `neighbours` leads to it from one of the different states in `queue`.
    ///
    /// It is breadth first, so that on a large graph the processor can fetch several states at once.
    fn search<I: Iterator<Item = StateId>>(
        &self,
        mut queue: Vec<StateId>,
        neighbours: impl Fn(StateId) -> I,
    ) -> Vec<bool> {
        let mut is_seen = vec![false; self.capacity()];
        for state in &queue {
            is_seen[state.index()] = true;
        }
        let mut next = 0;
        while let Some(&state) = queue.get(next) {
            for neighbour in neighbours(state) {
                if !is_seen[neighbour.index()] {
                    is_seen[neighbour.index()] = true;
                    queue.push(neighbour);
                }
            }
            next += 1;
        }
        is_seen
    }
}
