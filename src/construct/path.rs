//! The path of one word through a graph, and the edits that all word-by-word algorithms make to it.

use super::event::{Change, Event, Observer, TransitionId};
use crate::automaton::{Automaton, Graph, StateId};

/// The states that a prefix passes through. The one at depth 0 is the initial state.
pub(super) struct Path {
    pub states: Vec<StateId>,
    letters: Vec<char>,
}

impl Path {
    /// The path of the longest prefix of `word` that `graph` has, and the rest of the word.
    pub fn follow<'w>(graph: &Graph, word: &'w str) -> (Self, &'w str) {
        let mut path = Self {
            states: Vec::with_capacity(word.len() + 1),
            letters: Vec::with_capacity(word.len()),
        };
        path.states.push(graph.root());
        let suffix = path.follow_on(graph, word);
        (path, suffix)
    }

    /// Extends the path by as many of `letters` as `graph` has, and returns the rest.
    pub fn follow_on<'w>(&mut self, graph: &Graph, letters: &'w str) -> &'w str {
        for (offset, letter) in letters.char_indices() {
            let Some(next) = graph.step(self.end(), letter) else {
                return &letters[offset..];
            };
            self.states.push(next);
            self.letters.push(letter);
        }
        ""
    }

    /// [`Self::follow`], announced; or nothing if `change` would leave the language as it is.
    pub fn begin<'w>(
        graph: &Graph,
        word: &'w str,
        change: Change,
        observer: &mut impl Observer,
    ) -> Option<(Self, &'w str)> {
        let (path, suffix) = Self::follow(graph, word);
        let is_present = suffix.is_empty() && graph.is_final(path.end());
        if is_present == (change == Change::Add) {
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

    /// The depth of the last state.
    pub fn depth(&self) -> usize {
        self.letters.len()
    }

    pub fn end(&self) -> StateId {
        self.states[self.depth()]
    }

    /// The transition into the state at `depth`. The initial state has none.
    pub fn entry(&self, depth: usize) -> Option<TransitionId> {
        depth.checked_sub(1).map(|before| TransitionId {
            source: self.states[before],
            letter: self.letters[before],
        })
    }

    pub fn pop(&mut self) {
        self.states.pop();
        self.letters.pop();
    }

    /// The depth of the first confluence state, or one past the end if there is none.
    pub fn first_confluence(&self, graph: &Graph) -> usize {
        self.states
            .iter()
            .take_while(|&&state| !graph.is_confluence(state))
            .count()
    }

    /// Makes the path pass through `state` at `depth`.
    pub fn reroute(&mut self, graph: &mut Graph, depth: usize, state: StateId) {
        match self.entry(depth) {
            Some(TransitionId { source, letter }) => graph.link(source, letter, state),
            None => graph.set_root(state),
        }
        self.states[depth] = state;
    }

    /// Replaces each state from `depth` on by a clone, so that no other word shares that part of the path.
    pub fn clone_from(&mut self, graph: &mut Graph, depth: usize, observer: &mut impl Observer) {
        for depth in depth..=self.depth() {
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

    /// Appends a new state for each letter of `suffix`, then sets or clears the final mark at the end.
    pub fn complete(
        &mut self,
        graph: &mut Graph,
        suffix: &str,
        change: Change,
        observer: &mut impl Observer,
    ) {
        for letter in suffix.chars() {
            let (source, state) = (self.end(), graph.add_state());
            graph.link(source, letter, state);
            self.states.push(state);
            self.letters.push(letter);
            observer.on(Event::Created {
                state,
                entry: TransitionId { source, letter },
            });
        }
        graph.set_final(self.end(), change == Change::Add);
        observer.on(Event::Marked {
            state: self.end(),
            change,
        });
    }
}
