//! The curves that an edge or an initial arrow may take between nodes whose places are known.

use super::geometry::{Cubic, Curve, Point};

/// The angles by which an edge may leave the straight line, to either side.
const BENDS: [f64; 7] = [12.0, 20.0, 32.0, 45.0, 60.0, 80.0, 105.0];

/// The bend of two edges that join the same nodes in opposite directions.
pub(super) const OPPOSITE_BEND: f64 = 20.0;

/// From this bend on, a flattened arc is tried beside the round one. It keeps a long edge near to its row.
const MIN_FLATTENED_BEND: f64 = 45.0;
const FLATTENING: f64 = 0.55;

const COST_PER_DEGREE: f64 = 0.4;
const COST_PER_PIXEL_OF_BULGE: f64 = 0.12;

/// The directions of a loop, each with its cost. Textbooks have loops above.
const LOOP_DIRECTIONS: [(f64, f64); 8] = [
    (-90.0, 0.0),
    (90.0, 2.0),
    (0.0, 5.0),
    (180.0, 7.0),
    (-45.0, 8.0),
    (-135.0, 8.0),
    (45.0, 9.0),
    (135.0, 9.0),
];

/// How far apart on the rim the ends of a loop are, and how far out its control points are.
const LOOP_OPENING: f64 = 20.0;
const LOOP_REACH: f64 = 54.0;

/// The angle between the direction of a loop and that in which it starts.
const LOOP_FLARE: f64 = 30.0;

/// The directions from which an initial arrow may come, each with its cost.
const INITIAL_DIRECTIONS: [(f64, f64); 6] = [
    (180.0, 0.0),
    (-135.0, 30.0),
    (135.0, 32.0),
    (-90.0, 34.0),
    (90.0, 36.0),
    (0.0, 60.0),
];
const INITIAL_ARROW_LENGTH: f64 = 36.0;

/// The circle of a node.
#[derive(Clone, Copy)]
pub(super) struct Disc {
    pub centre: Point,
    pub radius: f64,
}

impl Disc {
    /// The point at `angle` that is `distance` outside the rim.
    pub fn beyond_rim(self, angle: f64, distance: f64) -> Point {
        self.centre + Point::direction(angle) * (self.radius + distance)
    }
}

/// A curve that may be chosen, and its cost if nothing is in its way.
pub(super) struct Candidate {
    pub curve: Curve,
    pub cost: f64,
}

impl Candidate {
    fn new(cubic: Cubic, cost: f64) -> Self {
        let curve = Curve::new(vec![cubic]);
        Self { curve, cost }
    }
}

/// The arc that leaves `source` at `bend` degrees to the left of the straight line. With `roundness` 1 it is circular.
fn arc(source: Disc, target: Disc, bend: f64, roundness: f64) -> Cubic {
    let heading = (target.centre - source.centre).angle();
    let departure = heading - bend;
    let arrival = heading + 180.0 + bend;
    let start = source.beyond_rim(departure, 0.0);
    let end = target.beyond_rim(arrival, 0.0);
    let reach =
        roundness * (end - start).length() / (3.0 * (bend / 2.0).to_radians().cos().powi(2));
    Cubic([
        start,
        source.beyond_rim(departure, reach),
        target.beyond_rim(arrival, reach),
        end,
    ])
}

/// The straight line and the arcs between two nodes. The cheapest bends to the left by `best_bend`.
pub(super) fn between(source: Disc, target: Disc, best_bend: f64) -> Vec<Candidate> {
    let mut candidates = Vec::new();
    let mut add = |bend: f64, roundness: f64| {
        let cubic = arc(source, target, bend, roundness);
        let bulge = cubic
            .at(0.5)
            .distance_to_segment(source.centre, target.centre);
        let cost = COST_PER_DEGREE * (bend - best_bend).abs() + COST_PER_PIXEL_OF_BULGE * bulge;
        candidates.push(Candidate::new(cubic, cost));
    };
    add(0.0, 1.0);
    for bend in BENDS.into_iter().flat_map(|bend| [bend, -bend]) {
        add(bend, 1.0);
        if bend.abs() >= MIN_FLATTENED_BEND {
            add(bend, FLATTENING);
        }
    }
    candidates
}

/// The loops on `node`. They run clockwise, so their left is their outside.
pub(super) fn loops(node: Disc) -> Vec<Candidate> {
    let half_opening = (LOOP_OPENING / 2.0 / node.radius).asin().to_degrees();
    let candidate = |(direction, cost): (f64, f64)| {
        let start = node.beyond_rim(direction - half_opening, 0.0);
        let end = node.beyond_rim(direction + half_opening, 0.0);
        let first = start + Point::direction(direction - LOOP_FLARE) * LOOP_REACH;
        let second = end + Point::direction(direction + LOOP_FLARE) * LOOP_REACH;
        Candidate::new(Cubic([start, first, second, end]), cost)
    };
    LOOP_DIRECTIONS.map(candidate).into()
}

/// The arrows that come from nowhere and point at `node`.
pub(super) fn initial_arrows(node: Disc) -> Vec<Candidate> {
    let candidate = |(direction, cost): (f64, f64)| {
        let tail = node.beyond_rim(direction, INITIAL_ARROW_LENGTH);
        Candidate::new(Cubic::line(tail, node.beyond_rim(direction, 0.0)), cost)
    };
    INITIAL_DIRECTIONS.map(candidate).into()
}
