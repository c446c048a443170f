//! Coordinate assignment: from columns, lanes and tracks to the cells at which each state and line of a frame lies.

use std::collections::{BTreeMap, BTreeSet};

use unicode_width::UnicodeWidthStr;

use super::columns::{self, ColumnPositions, ColumnWidths, drawn_letter};
use super::grid::{GridPoint, GridSize, Spacing};
use super::history::History;
use super::lanes::Lanes;
use super::occupancy::{Lane, Track};
use super::scene::{Route, Scene, SceneState};
use super::tracks;
use crate::automaton::{Automaton, StateId};
use crate::lesson::recording::{Frame, SnapshotEdge};

/// Where everything goes in some frames, whatever the spacing.
pub(crate) struct DiagramLayout {
    history: History,
    lanes: Lanes,
    /// The place of each lane among those that are in use, from the top.
    lane_places: BTreeMap<Lane, usize>,
    /// The place of each track among those on its side of its column, counted from the states.
    track_places: BTreeMap<Track, usize>,
    columns: Vec<ColumnWidths>,
}

impl DiagramLayout {
    /// Lays out `frames` together, so that a state has one place in all of them.
    pub fn new(frames: &[Frame]) -> Self {
        let history = History::new(frames);
        let lanes = Lanes::new(&history);
        let track_places = tracks::assign_places(&history, &lanes);
        let columns = columns::measure(&history, &track_places);

        let used_lanes = lanes.of_state.values().chain(lanes.of_edge.values());
        let used_lanes: BTreeSet<Lane> = used_lanes.copied().collect();
        Self {
            history,
            lanes,
            lane_places: used_lanes.into_iter().zip(0..).collect(),
            track_places,
            columns,
        }
    }

    /// The roomiest spacing with numbers that fits in `room`, as far as any does.
    pub fn spacing_for(&self, room: GridSize) -> Spacing {
        let roomy = self.size(Spacing::ROOMY);
        Spacing {
            is_wide: roomy.width <= room.width,
            is_tall: roomy.height <= room.height,
            is_dense: false,
        }
    }

    /// The room that all the frames need.
    pub fn size(&self, spacing: Spacing) -> GridSize {
        let positions = columns::positions(&self.columns, spacing);
        let last_lane = self.lane_places.len() - 1;
        GridSize {
            width: positions.last().map_or(0, |column| column.end),
            height: last_lane * spacing.rows_per_lane() + 1,
        }
    }

    /// The shapes of `frame`, which must be one of those that were laid out.
    pub fn scene(&self, frame: &Frame, spacing: Spacing) -> Scene {
        let builder = SceneBuilder {
            layout: self,
            frame,
            spacing,
            columns: columns::positions(&self.columns, spacing),
            word_path: word_path(frame),
        };
        let automaton = &frame.automaton;
        Scene {
            size: self.size(spacing),
            states: automaton.states().map(|id| builder.state(id)).collect(),
            routes: automaton
                .letter_edges()
                .map(|edge| builder.route(edge))
                .collect(),
        }
    }
}

/// The transitions that the word of `frame` takes, as far as they exist.
fn word_path(frame: &Frame) -> Vec<SnapshotEdge> {
    let mut path = Vec::new();
    let mut source = frame.automaton.root();
    for letter in frame.word.as_deref().unwrap_or_default().chars() {
        let Some(target) = frame.automaton.step(source, letter) else {
            break;
        };
        path.push(SnapshotEdge {
            source,
            letter,
            target,
        });
        source = target;
    }
    path
}

/// Works out the shapes of one frame at one spacing.
struct SceneBuilder<'a> {
    layout: &'a DiagramLayout,
    frame: &'a Frame,
    spacing: Spacing,
    columns: Vec<ColumnPositions>,
    word_path: Vec<SnapshotEdge>,
}

impl SceneBuilder<'_> {
    fn state(&self, id: StateId) -> SceneState {
        let column = self.column_of(id);
        let row = self.row_of_state(id);
        let is_initial = id == self.frame.automaton.root();
        SceneState {
            id,
            at: GridPoint::new(column.label, row),
            label: self.label(id),
            role: self.frame.role(id),
            is_final: self.frame.automaton.is_final(id),
            initial_arrow: is_initial.then_some(GridPoint::new(column.arrowhead, row)),
        }
    }

    fn route(&self, edge: SnapshotEdge) -> Route {
        let source_column = self.column_of(edge.source);
        let target_column = self.column_of(edge.target);
        let source_row = self.row_of_state(edge.source);
        let target_row = self.row_of_state(edge.target);
        let own_row = self.row_of_lane(self.layout.lanes.of_edge[&edge]);

        let mut turns = Vec::new();
        if own_row != source_row {
            let x =
                source_column.out_track + self.layout.track_places[&Track::outgoing(edge.source)];
            turns.extend([GridPoint::new(x, source_row), GridPoint::new(x, own_row)]);
        }
        if own_row != target_row {
            let x =
                target_column.in_track - self.layout.track_places[&Track::entering(edge.target)];
            turns.extend([GridPoint::new(x, own_row), GridPoint::new(x, target_row)]);
        }

        // A backward line never reaches the letters of its source's column, so its letter stands among the labels.
        let is_backward = !self.layout.history.is_forward(edge);
        let letter_x = if is_backward {
            source_column.label
        } else {
            source_column.letter
        };
        let source_at = GridPoint::new(source_column.label, source_row);
        Route {
            source_at,
            start: source_at.right(self.label(edge.source).width() + self.spacing.padding()),
            turns,
            arrowhead: GridPoint::new(target_column.arrowhead, target_row),
            letter: drawn_letter(edge.letter),
            letter_at: GridPoint::new(letter_x, own_row),
            is_backward,
            is_active: self.is_active(edge),
        }
    }

    fn is_active(&self, edge: SnapshotEdge) -> bool {
        match self.frame.word {
            Some(_) => self.word_path.contains(&edge),
            None => self.frame.current == Some(edge.target),
        }
    }

    fn label(&self, state: StateId) -> String {
        match (self.spacing.is_dense, self.frame.automaton.is_final(state)) {
            (true, true) => "◉".into(),
            (true, false) => "○".into(),
            (false, true) => format!("({state})"),
            (false, false) => state.to_string(),
        }
    }

    fn column_of(&self, state: StateId) -> ColumnPositions {
        self.columns[self.layout.history.column(state)]
    }

    fn row_of_state(&self, state: StateId) -> usize {
        self.row_of_lane(self.layout.lanes.of_state[&state])
    }

    fn row_of_lane(&self, lane: Lane) -> usize {
        self.layout.lane_places[&lane] * self.spacing.rows_per_lane()
    }
}
