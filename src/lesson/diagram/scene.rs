//! One frame as shapes on the grid, ready to be drawn in characters or as a picture.

use super::grid::{GridPoint, GridSize};
use crate::automaton::StateId;
use crate::lesson::recording::Role;

/// The states and the transitions of one frame, each at its place.
pub(crate) struct Scene {
    /// The room for all frames that were laid out together. This one may not fill it.
    pub size: GridSize,
    pub states: Vec<SceneState>,
    pub routes: Vec<Route>,
}

/// A state in a [`Scene`].
pub(crate) struct SceneState {
    pub id: StateId,
    /// The first cell of the label.
    pub at: GridPoint,
    /// The number of the state, in brackets if it is final, or else a dot.
    pub label: String,
    pub role: Role,
    pub is_final: bool,
    /// The cell of the arrowhead before it, if it is the initial state.
    pub initial_arrow: Option<GridPoint>,
}

/// A transition in a [`Scene`].
pub(crate) struct Route {
    /// The first cell of the label of its source.
    pub source_at: GridPoint,
    /// The first cell of the line, beside the source.
    pub start: GridPoint,
    /// The cells at which the line turns, in order.
    pub turns: Vec<GridPoint>,
    /// The last cell of the line, before the target.
    pub arrowhead: GridPoint,
    /// The letter as it is drawn, in one cell or two.
    pub letter: String,
    pub letter_at: GridPoint,
    /// Whether it runs from right to left where its letter is, as a transition that closes a cycle does.
    pub is_backward: bool,
    /// Whether it is on the path of the current word, or leads to the current state.
    pub is_active: bool,
}

impl Route {
    /// The start, the turns and the arrowhead. The line is straight between each two of them.
    pub fn points(&self) -> Vec<GridPoint> {
        [&[self.start], &self.turns[..], &[self.arrowhead]].concat()
    }
}
