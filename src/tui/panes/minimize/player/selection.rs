//! Selecting one state to look at, or two to compare.

use super::playback::Player;
use crate::automaton::StateId;

impl Player {
    pub fn clear_selection(&mut self) {
        self.selected = None;
        self.pinned = None;
    }

    /// Moves the selection by `places`, and around at either end. Without a pinned state, selecting none is a place.
    pub fn move_selection(&mut self, places: isize) {
        let states = self.frame().automaton.states().map(Some);
        let all = std::iter::once(None).chain(states);
        let choices: Vec<Option<StateId>> = all.filter(|&choice| self.can_select(choice)).collect();
        if choices.is_empty() {
            return;
        }

        let current = choices.iter().position(|&choice| choice == self.selected);
        let next = (current.unwrap_or(0) as isize + places).rem_euclid(choices.len() as isize);
        self.selected = choices[next as usize];
    }

    fn can_select(&self, choice: Option<StateId>) -> bool {
        self.pinned.is_none() || (choice.is_some() && choice != self.pinned)
    }

    /// Pins the selected state, or else the first, and selects another to compare with it. Of a pair, it lets go.
    pub fn toggle_pin(&mut self) {
        if self.pinned.take().is_some() {
            return;
        }

        let automaton = &self.frame().automaton;
        let first = self.selected.or(automaton.states().next());
        let later = automaton.states().find(|&state| Some(state) > first);
        let other = later.or(automaton.states().find(|&state| Some(state) != first));
        if other.is_some() {
            self.pinned = first;
            self.selected = other;
        }
    }

    /// Takes a click on `state`. It selects a first state and then a second, lets go of either, or starts afresh.
    pub fn pick_state(&mut self, state: StateId) {
        let picked = Some(state);
        if self.is_asking() {
            // Comparing two states would give the answer away.
        } else if self.selected == picked {
            self.selected = self.pinned.take();
        } else if self.pinned == picked {
            self.pinned = None;
        } else if self.pinned.is_some() {
            self.pinned = None;
            self.selected = picked;
        } else {
            self.pinned = self.selected;
            self.selected = picked;
        }
    }
}
