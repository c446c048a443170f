//! From columns, lanes and tracks to the cells at which each state and line lies.

use std::collections::BTreeMap;

use unicode_width::UnicodeWidthStr;

use super::history::{History, Life};
use super::lanes::Lanes;
use crate::automaton::{Automaton, StateId};
use crate::lesson::recording::{Frame, Role};
use crate::text::visible;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Spacing {
    /// Whether there are blanks around the states and more line around the letters.
    pub is_wide: bool,
    /// Whether a blank row parts the lanes.
    pub is_tall: bool,
    /// Whether states are dots without their numbers.
    pub is_dense: bool,
}

impl Spacing {
    pub const ROOMY: Self = Self {
        is_wide: true,
        is_tall: true,
        is_dense: false,
    };
    pub const DENSE: Self = Self {
        is_wide: false,
        is_tall: false,
        is_dense: true,
    };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Side {
    In,
    Out,
}

#[derive(Clone, Copy, Debug, Default)]
struct Column {
    in_tracks: usize,
    out_tracks: usize,
    label_width: usize,
    letter_width: usize,
}

/// Where everything goes in some frames, whatever the spacing.
pub(crate) struct DiagramLayout {
    history: History,
    lanes: Lanes,
    /// Each lane in use, with its row.
    rows: BTreeMap<i32, usize>,
    columns: Vec<Column>,
    /// A track's place among those on its side of its column, counted from the state.
    tracks: BTreeMap<(StateId, Side), usize>,
}

pub(crate) type Point = (usize, usize);

pub(crate) struct Node {
    pub state: StateId,
    pub at: Point,
    pub label: String,
    pub role: Role,
    pub is_final: bool,
    /// The cell of the arrowhead before it, if it is the initial state.
    pub initial_arrow: Option<Point>,
}

pub(crate) struct Route {
    /// From beside the source to the arrowhead, turning at each point between.
    pub points: Vec<Point>,
    pub letter: String,
    pub letter_at: Point,
    pub is_backward: bool,
    /// Whether it is on the path of the word in hand, or leads to the state in hand.
    pub is_active: bool,
}

pub(crate) struct Scene {
    pub size: Point,
    pub nodes: Vec<Node>,
    pub routes: Vec<Route>,
}

/// A letter in as many cells as its text says, which must be one or two.
fn drawn(letter: char) -> String {
    Some(visible(letter))
        .filter(|text| (1..=2).contains(&text.width()))
        .unwrap_or_else(|| "·".into())
}

impl DiagramLayout {
    pub fn new(frames: &[Frame]) -> Self {
        let history = History::new(frames.iter().map(|frame| &frame.automaton));
        let lanes = Lanes::new(&history);
        let mut rows: BTreeMap<i32, usize> = lanes
            .of_state
            .values()
            .chain(lanes.of_edge.values())
            .map(|&lane| (lane, 0))
            .collect();
        for (row, place) in rows.values_mut().enumerate() {
            *place = row;
        }
        let mut columns = vec![
            Column::default();
            history
                .nodes
                .values()
                .map(|node| node.column + 1)
                .max()
                .unwrap_or(1)
        ];
        for (state, node) in &history.nodes {
            let column = &mut columns[node.column];
            column.label_width = column
                .label_width
                .max(state.to_string().len() + 2 * usize::from(node.is_ever_final));
            column.letter_width = history
                .leaving(*state)
                .map(|((_, to), _)| drawn(to.letter).width())
                .fold(column.letter_width, usize::max);
        }
        let mut layout = Self {
            history,
            lanes,
            rows,
            columns,
            tracks: BTreeMap::new(),
        };
        layout.assign_tracks();
        layout
    }

    /// Tracks share a place if they never meet. The short ones lie nearest to their states.
    fn assign_tracks(&mut self) {
        let mut spans = BTreeMap::<(StateId, Side), (i32, i32, Life)>::new();
        for (edge, &lane) in &self.lanes.of_edge {
            for (state, side) in [(edge.0, Side::Out), (edge.1.target, Side::In)] {
                let (home, life) = (self.lanes.of_state[&state], self.history.edges[edge]);
                if lane != home {
                    let (low, high, known) =
                        spans.entry((state, side)).or_insert((home, home, life));
                    (*low, *high, *known) = (
                        lane.min(*low),
                        lane.max(*high),
                        Life {
                            birth: life.birth.min(known.birth),
                            death: life.death.max(known.death),
                        },
                    );
                }
            }
        }
        let mut spans: Vec<_> = spans.into_iter().collect();
        spans.sort_by_key(|(_, (low, high, _))| high - low);
        let mut taken = BTreeMap::<(usize, Side, usize), Vec<(i32, i32, Life)>>::new();
        for ((state, side), (low, high, life)) in spans {
            let column = self.history.nodes[&state].column;
            let is_free = |place: &usize| {
                taken
                    .get(&(column, side, *place))
                    .into_iter()
                    .flatten()
                    .all(|other| high < other.0 || other.1 < low || !life.overlaps(other.2))
            };
            let place = (0..).find(is_free).unwrap_or(0);
            taken
                .entry((column, side, place))
                .or_default()
                .push((low, high, life));
            self.tracks.insert((state, side), place);
            let count = if side == Side::In {
                &mut self.columns[column].in_tracks
            } else {
                &mut self.columns[column].out_tracks
            };
            *count = (*count).max(place + 1);
        }
    }

    /// The roomiest spacing with numbers that fits in `room`, as far as any does.
    pub fn spacing_for(&self, room: Point) -> Spacing {
        let size = self.size(Spacing::ROOMY);
        Spacing {
            is_wide: size.0 <= room.0,
            is_tall: size.1 <= room.1,
            is_dense: false,
        }
    }

    pub fn size(&self, spacing: Spacing) -> Point {
        let last = self.columns.len() - 1;
        let end = self.positions(spacing)[last].letter + self.columns[last].letter_width;
        (
            end,
            if spacing.is_tall {
                2 * self.rows.len() - 1
            } else {
                self.rows.len()
            },
        )
    }

    fn positions(&self, spacing: Spacing) -> Vec<Positions> {
        let (pad, mut x) = (usize::from(spacing.is_wide), 0);
        let place = |column: &Column| {
            let arrow = x + column.in_tracks + 2 * pad * usize::from(column.in_tracks > 0);
            let label = arrow + 1 + pad;
            let mark = label
                + if spacing.is_dense {
                    1
                } else {
                    column.label_width
                };
            let letter =
                mark + 1 + pad + column.out_tracks + pad * usize::from(column.out_tracks > 0);
            x = letter + column.letter_width;
            Positions {
                arrow,
                last_in: (arrow - pad * usize::from(column.in_tracks > 0)).saturating_sub(1),
                label,
                first_out: mark + 1 + pad,
                letter,
            }
        };
        self.columns.iter().map(place).collect()
    }

    /// `frame` must be one of those that were laid out.
    pub fn scene(&self, frame: &Frame, spacing: Spacing) -> Scene {
        let (positions, automaton) = (self.positions(spacing), &frame.automaton);
        let x = |state| positions[self.history.nodes[&state].column];
        let y = |lane| self.rows[&lane] * (1 + usize::from(spacing.is_tall));
        let label = |state: StateId| match (spacing.is_dense, automaton.is_final(state)) {
            (true, is_final) => if is_final { "◉" } else { "○" }.into(),
            (false, true) => format!("({state})"),
            (false, false) => state.to_string(),
        };
        let nodes = automaton.states().map(|state| {
            let row = y(self.lanes.of_state[&state]);
            let initial_arrow = (state == automaton.root()).then_some((x(state).arrow, row));
            Node {
                state,
                at: (x(state).label, row),
                label: label(state),
                role: frame.role(state),
                is_final: automaton.is_final(state),
                initial_arrow,
            }
        });

        let word = frame.word.as_deref().unwrap_or_default().chars();
        let path: Vec<_> = word
            .scan(automaton.root(), |state, letter| {
                Some((
                    std::mem::replace(state, automaton.step(*state, letter)?),
                    letter,
                ))
            })
            .collect();
        let routes = automaton.edges().map(|edge| {
            let edge @ (source, to) = (
                edge.source,
                crate::automaton::Transition {
                    letter: edge.letter,
                    target: edge.target,
                },
            );
            let (from, until) = (x(source), x(to.target));
            let [start, lane, end] = [
                self.lanes.of_state[&source],
                self.lanes.of_edge[&edge],
                self.lanes.of_state[&to.target],
            ]
            .map(y);
            let mut points = vec![(
                from.label + label(source).width() + usize::from(spacing.is_wide),
                start,
            )];
            if lane != start {
                let track = from.first_out + self.tracks[&(source, Side::Out)];
                points.extend([(track, start), (track, lane)]);
            }
            if lane != end {
                let track = until.last_in - self.tracks[&(to.target, Side::In)];
                points.extend([(track, lane), (track, end)]);
            }
            points.push((until.arrow, end));
            let is_backward = until.label <= from.label;
            let is_active = if frame.word.is_some() {
                path.contains(&(source, to.letter))
            } else {
                frame.current == Some(to.target)
            };
            Route {
                points,
                letter: drawn(to.letter),
                letter_at: (if is_backward { from.label } else { from.letter }, lane),
                is_backward,
                is_active,
            }
        });
        Scene {
            size: self.size(spacing),
            nodes: nodes.collect(),
            routes: routes.collect(),
        }
    }
}

/// The cells of one column, from left to right.
#[derive(Clone, Copy)]
struct Positions {
    last_in: usize,
    arrow: usize,
    label: usize,
    first_out: usize,
    letter: usize,
}
