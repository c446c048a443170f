//! Minimization of an acyclic automaton in one depth-first pass (Bubenzer 2011).
//!
//! A state is settled once all of its successors are. The register gives the representative of a signature, and
//! the state map that of a state, for the transitions that reach it later.

use crate::automaton::{Automaton, Graph, Register, StateId};
use crate::construct::event::{Event, Observer};

/// Minimizes `graph`. If the observer stops it early, `graph` accepts the same words and is partly minimized.
pub(crate) fn minimize(graph: &mut Graph, observer: &mut impl Observer) {
    let mut register = Register::default();
    let mut state_map: Vec<Option<StateId>> = vec![None; graph.capacity()];
    let mut replaced = Vec::new();
    // Each state on the way down, with how many of its transitions have been followed.
    let mut path = vec![(graph.root(), 0)];
    observer.on(Event::Entered {
        state: graph.root(),
    });

    while let Some((state, followed)) = path.last_mut().filter(|_| !observer.wants_stop()) {
        if let Some(next) = graph.leaving(*state).get(*followed) {
            *followed += 1;
            if state_map[next.target.index()].is_none() {
                observer.on(Event::Entered { state: next.target });
                path.push((next.target, 0));
            }
            continue;
        }
        let state = *state;
        path.pop();
        graph.redirect(state, |target| state_map[target.index()].unwrap_or(target));

        let signature = graph.signature(state);
        let hash = signature.hash();
        let twin = register.find(hash, |other| graph.leaving(other) == signature.transitions);
        observer.on(Event::Compared);
        state_map[state.index()] = twin.or(Some(state));
        if let Some(into) = twin {
            replaced.push(state);
            observer.on(Event::Merged { state, into });
        } else {
            register.insert(hash, state);
            observer.on(Event::Registered { state });
        }
    }

    if !path.is_empty() {
        // The states that the pass never settled may still lead to replaced ones.
        for state in graph.states() {
            graph.redirect(state, |target| state_map[target.index()].unwrap_or(target));
        }
    }
    for state in replaced {
        graph.release(state);
    }
}
