//! One frame as shapes on the grid, ready to be drawn in characters.

use unicode_width::UnicodeWidthStr;

use super::grid::{GridPoint, GridSize, Spacing};
use crate::automaton::StateId;
use crate::lesson::recording::{ClassId, Role};

/// The states and the transitions of one frame, each at its place.
pub(crate) struct Scene {
    /// The room for all frames that were laid out together. This one may not fill it.
    pub size: GridSize,
    pub spacing: Spacing,
    pub column_count: usize,
    pub states: Vec<SceneState>,
    pub routes: Vec<Route>,
    /// How many states are not drawn, because they are inside folded chains.
    pub folded_states: usize,
}

impl Scene {
    /// Whether all of the drawing can be seen in `room`. The room that other frames need does not count.
    pub fn fits_in(&self, room: GridSize) -> bool {
        let labels = self
            .states
            .iter()
            .map(|state| state.at.right(state.label.width()));
        let mut points = labels.chain(self.routes.iter().flat_map(Route::points));
        self.size.fits_in(room) || points.all(|at| at.x < room.width && at.y < room.height)
    }
}

/// A state in a [`Scene`].
pub(crate) struct SceneState {
    pub id: StateId,
    /// The first cell of the label.
    pub at: GridPoint,
    /// The name of the state, in brackets if it is final, or else a dot.
    pub label: String,
    pub class: Option<ClassId>,
    pub role: Role,
    /// The cell of the arrowhead before it, if it is an initial state.
    pub initial_arrow: Option<GridPoint>,
}

/// The way that a line runs where its label is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    /// From left to right.
    Forward,
    /// From right to left, as some line of each cycle must.
    Backward,
    /// Its target is its source. It ends right after its label, in a sign that says so.
    Loop,
}

/// A line in a [`Scene`], which all the transitions from one state to another share.
pub(crate) struct Route {
    pub source: StateId,
    pub target: StateId,
    /// The first cell of the line, beside the source.
    pub start: GridPoint,
    /// The cells at which the line turns, in order.
    pub turns: Vec<GridPoint>,
    /// The last cell of the line: before the target, or after the label of a loop.
    pub arrowhead: GridPoint,
    /// The letters, or the words of folded chains, with commas between them.
    pub label: String,
    pub label_at: GridPoint,
    pub direction: Direction,
    /// Whether it is on the path of the current word, or leads to the current state.
    pub is_active: bool,
}

impl Route {
    /// The start, the turns and the arrowhead. The line is straight between each two of them.
    pub fn points(&self) -> Vec<GridPoint> {
        [&[self.start], &self.turns[..], &[self.arrowhead]].concat()
    }
}
