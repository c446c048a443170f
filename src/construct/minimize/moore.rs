//! Minimization by partition refinement (Moore 1956). It needs no order among the states, so cycles are no obstacle.
//!
//! At first only finality tells states apart. Each round splits the states of a class whose transitions differ
//! in their letters or in the classes that they lead to. When a round splits nothing, each class becomes a state.

use crate::automaton::{Automaton, Graph, Register, Signature, StateId, Transition};
use crate::construct::event::{Event, Observer};

/// Minimizes `graph`, every state of which must lead to some final state.
pub(crate) fn minimize(graph: &mut Graph, observer: &mut impl Observer) {
    let states = graph.states();
    // A class is named by its first state.
    let mut class = vec![StateId(0); graph.capacity()];
    let mut first_by_finality = [None, None];
    for &state in &states {
        class[state.index()] =
            *first_by_finality[usize::from(graph.is_final(state))].get_or_insert(state);
    }

    let mut is_stable = false;
    loop {
        observer.on(Event::Partitioned {
            states: &states,
            class: &class,
            is_stable,
        });
        if is_stable {
            break;
        }
        let refined = refine(graph, &states, &class, observer);
        is_stable = refined == class;
        class = refined;
    }

    graph.set_root(class[graph.root().index()]);
    for &state in &states {
        let into = class[state.index()];
        if into == state {
            graph.redirect(state, |target| class[target.index()]);
            observer.on(Event::Registered { state });
        } else {
            graph.release(state);
            observer.on(Event::Merged { state, into });
        }
    }
}

/// One round. Two states stay together if they were together, and each letter takes them to one class.
fn refine(
    graph: &Graph,
    states: &[StateId],
    class: &[StateId],
    observer: &mut impl Observer,
) -> Vec<StateId> {
    let by_class = |state| {
        graph.transitions(state).map(|to| Transition {
            target: class[to.target.index()],
            ..to
        })
    };
    let mut refined = class.to_vec();
    let mut firsts = Register::default();
    let mut transitions = Vec::new();
    for &state in states {
        transitions.clear();
        transitions.extend(by_class(state));
        let hash = Signature {
            is_final: graph.is_final(state),
            transitions: &transitions,
        }
        .hash();
        // Equal signatures in this round were equal in the last, so the two states share a class already.
        let first = firsts.find(hash, |other| {
            by_class(other).eq(transitions.iter().copied())
        });
        observer.on(Event::Compared);
        refined[state.index()] = first.unwrap_or_else(|| {
            firsts.insert(hash, state);
            state
        });
    }
    refined
}
