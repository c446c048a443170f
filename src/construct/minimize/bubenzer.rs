//! Minimization of an acyclic automaton in one depth-first pass (Bubenzer 2011).
//!
//! A state is replaced or registered once all of its successors have been. The register gives the representative
//! of a signature. The state map gives that of a state, for the transitions that reach it later.

use crate::automaton::{Automaton, Graph, Register, StateId};
use crate::construct::event::{Event, NullObserver, Observer};

/// What Bubenzer's algorithm reports and asks beyond the common events.
pub(crate) trait BubenzerObserver: Observer {
    /// The pass arrived at `state` on its way down.
    fn on_descent(&mut self, _state: StateId) {}

    /// Whether the pass is to stop here. The automaton then accepts the same words, and is partly minimized.
    fn wants_stop(&self) -> bool {
        false
    }
}

impl BubenzerObserver for NullObserver {}

/// A state on the stack of the depth-first pass.
struct StackEntry {
    state: StateId,
    /// How many of its transitions have been followed.
    followed: usize,
}

/// The representative of each state that the pass has finished with.
struct StateMap {
    representatives: Vec<Option<StateId>>,
}

impl StateMap {
    fn new(graph: &Graph) -> Self {
        let representatives = vec![None; graph.capacity()];
        Self { representatives }
    }

    #[inline]
    fn contains(&self, state: StateId) -> bool {
        self.representatives[state.index()].is_some()
    }

    #[inline]
    fn insert(&mut self, state: StateId, representative: StateId) {
        self.representatives[state.index()] = Some(representative);
    }

    /// The representative of `state`, or `state` itself if it has none yet.
    #[inline]
    fn resolve(&self, state: StateId) -> StateId {
        self.representatives[state.index()].unwrap_or(state)
    }
}

/// Minimizes `graph`, which must have no cycle.
pub(crate) fn minimize(graph: &mut Graph, observer: &mut impl BubenzerObserver) {
    let mut register = Register::default();
    let mut state_map = StateMap::new(graph);
    let mut replaced = Vec::new();
    let mut stack = Vec::new();
    descend(&mut stack, graph.root(), observer);

    while let Some(top) = stack.last_mut() {
        if observer.wants_stop() {
            break;
        }
        let state = top.state;
        if let Some(next) = graph.outgoing(state).get(top.followed) {
            top.followed += 1;
            if !state_map.contains(next.target) {
                descend(&mut stack, next.target, observer);
            }
            continue;
        }

        // All successors have their representatives, so an equal signature means an equal right language.
        stack.pop();
        graph.redirect(state, |target| state_map.resolve(target));
        let representative = find_or_register(graph, &mut register, state, observer);
        state_map.insert(state, representative);
        if representative != state {
            replaced.push(state);
        }
    }

    if !stack.is_empty() {
        // The pass was stopped, and the states that it did not finish may still lead to replaced ones.
        for state in graph.states() {
            graph.redirect(state, |target| state_map.resolve(target));
        }
    }
    for state in replaced {
        graph.release(state);
    }
}

#[inline]
fn descend(stack: &mut Vec<StackEntry>, state: StateId, observer: &mut impl BubenzerObserver) {
    observer.on_descent(state);
    stack.push(StackEntry { state, followed: 0 });
}

/// Returns the registered state with the signature of `state`, registering `state` if there is none.
#[inline]
fn find_or_register(
    graph: &Graph,
    register: &mut Register,
    state: StateId,
    observer: &mut impl Observer,
) -> StateId {
    let signature = graph.signature(state);
    let hash = signature.hash();
    observer.on(Event::Compared);
    match register.find(hash, |other| graph.outgoing(other) == signature.transitions) {
        Some(twin) => {
            observer.on(Event::Merged { state, into: twin });
            twin
        }
        None => {
            register.insert(hash, state);
            observer.on(Event::Registered { state });
            state
        }
    }
}
