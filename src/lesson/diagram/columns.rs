//! The horizontal measures of a drawing: how wide the parts of each column are, and at which cells they lie.
//!
//! From left to right, a column has its in tracks, the arrowheads, the labels, the marks of the roles, its out tracks,
//! and the letters of the transitions that leave it.

use std::collections::BTreeMap;

use super::grid::Spacing;
use super::placement::history::History;
use super::placement::occupancy::{Track, TrackSide};
use super::scene::Direction;

/// The cells of a dot, an arrowhead, or the mark of a role.
pub(super) const SIGN_WIDTH: usize = 1;

/// The room that the parts of one column need, in cells.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct ColumnWidths {
    in_tracks: usize,
    label: usize,
    /// The widest label of a backward line, which stands among those of the states.
    backward_letter: usize,
    out_tracks: usize,
    letter: usize,
}

/// The x of each part of one column.
#[derive(Clone, Copy)]
pub(super) struct ColumnPositions {
    /// The in track that is nearest to the states. The others lie to its left.
    pub in_track: usize,
    pub arrowhead: usize,
    pub label: usize,
    /// The out track that is nearest to the states. The others lie to its right.
    pub out_track: usize,
    pub letter: usize,
    /// The first cell of the next column.
    pub end: usize,
}

/// The widths of each column, which are those of the widest things that are ever in it.
pub(super) fn measure(
    history: &History,
    track_places: &BTreeMap<Track, usize>,
) -> Vec<ColumnWidths> {
    let mut columns = vec![ColumnWidths::default(); history.column_count()];
    for state in history.states.values() {
        columns[state.column].fit_label(state.name_width + state.marks_width);
    }

    for (&edge, &width) in &history.label_widths {
        let widths = &mut columns[history.column(edge.source)];
        match history.direction(edge) {
            Direction::Forward => widths.letter = widths.letter.max(width),
            Direction::Loop => widths.letter = widths.letter.max(width + SIGN_WIDTH),
            Direction::Backward => widths.backward_letter = widths.backward_letter.max(width),
        }
    }

    for (track, place) in track_places {
        let widths = &mut columns[history.column(track.state)];
        let tracks = match track.side {
            TrackSide::In => &mut widths.in_tracks,
            TrackSide::Out => &mut widths.out_tracks,
        };
        *tracks = (*tracks).max(place + 1);
    }
    columns
}

/// The positions of `columns` when they stand side by side.
pub(super) fn positions(columns: &[ColumnWidths], spacing: Spacing) -> Vec<ColumnPositions> {
    let mut all = Vec::with_capacity(columns.len());
    let mut start = 0;
    for widths in columns {
        let positions = widths.positions_from(start, spacing);
        start = positions.end;
        all.push(positions);
    }
    all
}

impl ColumnWidths {
    /// Makes room for a label of `width` cells.
    pub fn fit_label(&mut self, width: usize) {
        self.label = self.label.max(width);
    }

    fn positions_from(&self, start: usize, spacing: Spacing) -> ColumnPositions {
        let padding = spacing.padding();
        let in_padding = if self.in_tracks > 0 { padding } else { 0 };
        let out_padding = if self.out_tracks > 0 { padding } else { 0 };
        let label_width = if spacing.is_dense {
            SIGN_WIDTH
        } else {
            self.label
        };

        let after_in_tracks = start + in_padding + spacing.width_of_tracks(self.in_tracks);
        let arrowhead = after_in_tracks + in_padding;
        let label = arrowhead + SIGN_WIDTH + padding;
        let mark = label + label_width.max(self.backward_letter);
        let out_track = mark + SIGN_WIDTH + padding;
        let letter = out_track + spacing.width_of_tracks(self.out_tracks) + out_padding;
        ColumnPositions {
            in_track: after_in_tracks.saturating_sub(1),
            arrowhead,
            label,
            out_track,
            letter,
            end: letter + self.letter,
        }
    }
}
