//! Greedy interval colouring: gives each track the place nearest to its state in which it meets no other.

use std::collections::BTreeMap;

use super::history::{History, Lifetime};
use super::lanes::Lanes;
use super::occupancy::{Lane, Track, TrackSide};

/// The lanes that a track runs across, and the time for which it does.
#[derive(Clone, Copy)]
struct TrackSpan {
    top: Lane,
    bottom: Lane,
    lifetime: Lifetime,
}

impl TrackSpan {
    fn meets(&self, other: &Self) -> bool {
        self.top <= other.bottom
            && other.top <= self.bottom
            && self.lifetime.overlaps(other.lifetime)
    }
}

/// The room for tracks on one side of one column.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Gutter {
    column: usize,
    side: TrackSide,
}

/// The place of each track among those on its side of its column, counted from 0 beside the states.
///
/// A state has no track on a side if all its transitions there run on its own lane.
pub(in crate::lesson::diagram) fn assign_places(
    history: &History,
    lanes: &Lanes,
) -> BTreeMap<Track, usize> {
    // The short tracks go first, so that they lie nearest to their states.
    let mut spans = Vec::from_iter(track_spans(history, lanes));
    spans.sort_by_key(|(_, span)| span.bottom - span.top);

    let mut places = BTreeMap::new();
    let mut gutters = BTreeMap::<Gutter, Vec<Vec<TrackSpan>>>::new();
    for (track, span) in spans {
        let gutter = Gutter {
            column: history.column(track.state),
            side: track.side,
        };
        let spans_by_place = gutters.entry(gutter).or_default();
        let has_room = |others: &Vec<TrackSpan>| !others.iter().any(|other| span.meets(other));
        let place = spans_by_place
            .iter()
            .position(has_room)
            .unwrap_or(spans_by_place.len());

        if place == spans_by_place.len() {
            spans_by_place.push(Vec::new());
        }
        spans_by_place[place].push(span);
        places.insert(track, place);
    }
    places
}

/// The span of each track, from the lane of its state to those of all its transitions.
fn track_spans(history: &History, lanes: &Lanes) -> BTreeMap<Track, TrackSpan> {
    let mut spans = BTreeMap::new();
    for (&edge, &edge_lane) in &lanes.of_edge {
        let lifetime = history.edges[&edge];
        for track in Track::all_of(edge) {
            let state_lane = lanes.of_state[&track.state];
            if edge_lane == state_lane {
                continue;
            }

            let span = spans.entry(track).or_insert(TrackSpan {
                top: state_lane,
                bottom: state_lane,
                lifetime,
            });
            span.top = span.top.min(edge_lane);
            span.bottom = span.bottom.max(edge_lane);
            span.lifetime.extend(lifetime);
        }
    }
    spans
}
