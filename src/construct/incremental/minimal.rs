//! A minimal automaton with its register: what the incremental algorithms start from and must leave behind.

use crate::automaton::{Automaton, Graph, Register, StateId};
use crate::construct::event::{Event, Observer};
use crate::construct::path::Path;

/// Between edits every state is in the register, but for an initial state that no transition enters:
/// no other state can be merged into that one.
pub(crate) struct MinimalGraph<O> {
    pub graph: Graph,
    pub(super) observer: O,
    register: Register,
}

/// The state before the one that is being settled.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Parent {
    /// It is out of the register, and may be changed freely.
    Open,
    /// It must be withdrawn before it is changed.
    Registered,
}

impl<O: Observer> MinimalGraph<O> {
    /// `graph` must be minimal.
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
        if self
            .register
            .remove(self.graph.signature(state).hash(), state)
        {
            self.observer.on(Event::Withdrawn { state });
        }
    }

    /// Deletes a state that nothing leads to any more.
    pub(super) fn discard(&mut self, state: StateId) {
        self.register
            .remove(self.graph.signature(state).hash(), state);
        self.graph.release(state);
        self.observer.on(Event::Pruned { state });
    }

    /// Settles the end of `path`, and tells whether that changed the state before it.
    ///
    /// A state that accepts nothing is cut off. One with a twin in the register is replaced by it. Any other is
    /// registered. Its successors must be registered already: only then does an equal signature mean an equal
    /// right language.
    pub(super) fn settle_end(&mut self, path: &mut Path, parent: Parent) -> bool {
        let (state, entry) = (path.end(), path.entry(path.depth()));
        let signature = self.graph.signature(state);
        let is_dead = !signature.is_final && signature.transitions.is_empty() && entry.is_some();
        let hash = signature.hash();
        let twin = self.register.find(hash, |other| {
            self.graph.leaving(other) == signature.transitions
        });
        self.observer.on(Event::Compared);

        let is_replaced = is_dead || twin.is_some();
        if let Some(entry) = entry.filter(|_| is_replaced && parent == Parent::Registered) {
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
                self.discard(state);
            }
            (None, Some(_)) => {
                self.register.insert(hash, state);
                self.observer.on(Event::Registered { state });
            }
            (None, None) => {}
        }
        path.pop();
        is_replaced
    }
}
