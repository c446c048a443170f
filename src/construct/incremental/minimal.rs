//! A minimal automaton with its register: what the incremental algorithms start from and must leave behind.

use crate::automaton::{Automaton, Graph, Register, StateId};
use crate::construct::event::{Event, Observer};
use crate::construct::path::PrefixPath;

/// A graph that is minimal between edits.
///
/// Then every state is in the register, but for an initial state that no transition enters: no other state can be
/// merged into that one.
pub(crate) struct MinimalGraph<O> {
    pub graph: Graph,
    pub(super) observer: O,
    register: Register,
}

/// Whether the state before the end of a path is in the register.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ParentStatus {
    /// It is out of the register, and may be changed freely.
    Open,
    /// It must be withdrawn before it is changed.
    Registered,
}

impl<O: Observer> MinimalGraph<O> {
    /// Fills the register with the states of `graph`, which must be minimal.
    pub fn new(graph: Graph, observer: O) -> Self {
        let mut register = Register::default();
        for state in graph.states() {
            if state != graph.root() || graph.is_confluence(state) {
                register.insert(graph.signature(state).hash(), state);
            }
        }
        Self {
            graph,
            observer,
            register,
        }
    }

    /// Takes `state` out of the register. This must come before any change to its signature.
    pub(super) fn withdraw(&mut self, state: StateId) {
        let hash = self.graph.signature(state).hash();
        if self.register.remove(hash, state) {
            self.observer.on(Event::Withdrawn { state });
        }
    }

    /// Deletes a state that nothing leads to any more.
    pub(super) fn prune(&mut self, state: StateId) {
        let hash = self.graph.signature(state).hash();
        self.register.remove(hash, state);
        self.graph.release(state);
        self.observer.on(Event::Pruned { state });
    }

    /// Replaces or registers the last state of `path`, and pops it. Tells whether that changed the state before it.
    ///
    /// A state with a twin in the register is replaced by it. One that accepts nothing is cut off. Any other is
    /// registered. Its successors must be registered already: only then does an equal signature mean an equal
    /// right language.
    pub(super) fn replace_or_register_end(
        &mut self,
        path: &mut PrefixPath,
        parent: ParentStatus,
    ) -> bool {
        let state = path.end();
        let entry = path.entry(path.depth());
        let signature = self.graph.signature(state);
        let is_dead = !signature.is_final && signature.transitions.is_empty();
        let hash = signature.hash();
        let has_same_transitions = |other| self.graph.outgoing(other) == signature.transitions;
        let twin = self.register.find(hash, has_same_transitions);
        self.observer.on(Event::Compared);

        let is_replaced = twin.is_some() || (is_dead && entry.is_some());
        if is_replaced
            && parent == ParentStatus::Registered
            && let Some(entry) = entry
        {
            self.withdraw(entry.source);
        }

        match (twin, entry) {
            (Some(twin), _) => {
                path.reroute(&mut self.graph, path.depth(), twin);
                self.graph.release(state);
                self.observer.on(Event::Merged { state, into: twin });
            }
            (None, Some(entry)) if is_dead => {
                self.graph.unlink(entry.source, entry.letter);
                self.prune(state);
            }
            (None, Some(_)) => {
                self.register.insert(hash, state);
                self.observer.on(Event::Registered { state });
            }
            // The initial state stays even if it accepts nothing, and stays out of the register.
            (None, None) => {}
        }
        path.pop();
        is_replaced
    }
}
