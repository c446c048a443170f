//! The path of one word through a graph, and the edits that all word-by-word algorithms make to it.

use super::event::{Change, Event, Observer, TransitionId};
use crate::automaton::{Automaton, Graph, StateId};

/// The states that a prefix passes through. The one at depth 0 is the initial state.
pub(super) struct PrefixPath {
    states: Vec<StateId>,
    /// The letter that leads from the state at each depth to the next.
    letters: Vec<char>,
}

impl PrefixPath {
    /// The path of the empty prefix, with room for `letters` more.
    pub fn at_root(graph: &Graph, letters: usize) -> Self {
        let mut states = Vec::with_capacity(letters + 1);
        states.push(graph.root());
        let letters = Vec::with_capacity(letters);
        Self { states, letters }
    }

    /// Starts an edit: returns the path of the longest prefix of `word` that `graph` has, and the rest of the word.
    ///
    /// Returns `None` if `change` would leave the language as it is. Either way, `observer` is told.
    pub fn begin_edit<'w>(
        graph: &Graph,
        word: &'w str,
        change: Change,
        observer: &mut impl Observer,
    ) -> Option<(Self, &'w str)> {
        let mut path = Self::at_root(graph, word.len());
        let suffix = path.follow(graph, word);

        let is_accepted = suffix.is_empty() && graph.is_final(path.end());
        let should_be_accepted = change == Change::Add;
        if is_accepted == should_be_accepted {
            observer.on(Event::Skipped { word, change });
            return None;
        }

        observer.on(Event::Began {
            word,
            change,
            shared: word.len() - suffix.len(),
            state: path.end(),
        });
        Some((path, suffix))
    }

    /// Extends the path by as many of `letters` as `graph` has, and returns the rest.
    pub fn follow<'w>(&mut self, graph: &Graph, letters: &'w str) -> &'w str {
        for (offset, letter) in letters.char_indices() {
            match graph.step(self.end(), letter) {
                Some(next) => self.push(letter, next),
                None => return &letters[offset..],
            }
        }
        ""
    }

    /// The states, by depth.
    pub fn states(&self) -> &[StateId] {
        &self.states
    }

    /// Whether even the initial state has been popped.
    pub fn is_empty(&self) -> bool {
        self.states.is_empty()
    }

    /// The depth of the last state.
    pub fn depth(&self) -> usize {
        self.letters.len()
    }

    /// The last state.
    pub fn end(&self) -> StateId {
        self.states[self.depth()]
    }

    /// The transition into the state at `depth`. The initial state has none.
    pub fn entry(&self, depth: usize) -> Option<TransitionId> {
        let before = depth.checked_sub(1)?;
        Some(TransitionId {
            source: self.states[before],
            letter: self.letters[before],
        })
    }

    /// The depth of the first confluence state, or one past the end if there is none.
    pub fn first_confluence(&self, graph: &Graph) -> usize {
        let is_confluence = |&state: &StateId| graph.is_confluence(state);
        let depth = self.states.iter().position(is_confluence);
        depth.unwrap_or(self.states.len())
    }

    fn push(&mut self, letter: char, state: StateId) {
        self.letters.push(letter);
        self.states.push(state);
    }

    /// Shortens the path by its last state. The graph keeps that state.
    pub fn pop(&mut self) {
        self.letters.pop();
        self.states.pop();
    }
}

/// The edits of the graph.
impl PrefixPath {
    /// Makes the path pass through `state` at `depth`.
    pub fn reroute(&mut self, graph: &mut Graph, depth: usize, state: StateId) {
        match self.entry(depth) {
            Some(TransitionId { source, letter }) => graph.link(source, letter, state),
            None => graph.set_root(state),
        }
        self.states[depth] = state;
    }

    /// Replaces each state from `first_depth` on by a clone, so that no other word shares that part of the path.
    pub fn clone_states(
        &mut self,
        graph: &mut Graph,
        first_depth: usize,
        observer: &mut impl Observer,
    ) {
        for depth in first_depth..=self.depth() {
            let original = self.states[depth];
            let clone = graph.clone_state(original);
            self.reroute(graph, depth, clone);
            observer.on(Event::Cloned {
                original,
                clone,
                entry: self.entry(depth),
            });
        }
    }

    /// Appends a new state for each letter of `suffix`. Then the last state becomes final, or stops being so.
    pub fn add_suffix(
        &mut self,
        graph: &mut Graph,
        suffix: &str,
        change: Change,
        observer: &mut impl Observer,
    ) {
        for letter in suffix.chars() {
            let source = self.end();
            let state = graph.add_state();
            graph.link(source, letter, state);
            self.push(letter, state);

            let entry = TransitionId { source, letter };
            observer.on(Event::Created { state, entry });
        }

        let state = self.end();
        graph.set_final(state, change == Change::Add);
        observer.on(Event::Marked { state, change });
    }
}
