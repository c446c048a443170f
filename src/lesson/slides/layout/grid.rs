//! The layout of a small automaton with cycles: the better placements on a grid are routed, and the clearest is taken.

use super::annealing::{Annealer, Cell, Placement};
use super::arcs::{self, Disc, OPPOSITE_BEND};
use super::geometry::{Point, Rect};
use super::graph::{ASPECT, Figure, Layout};
use super::routing::{self, Routed};

/// The least and the most placements that are searched for. The least are enough when starting from the slide before.
const MIN_RUNS: usize = 2;
const MAX_RUNS: usize = 8;

/// The time of a run grows with the square of the edges. This many pairs of edges are spent on a figure.
const PAIR_BUDGET: usize = 4500;

/// A drawing that is narrow for a slide is widened, by no more than this.
const MAX_STRETCH: f64 = 1.5;

/// The cost of a placement that weighs as much as one crossing of its routed edges.
const PLACEMENT_COST_PER_CROSSING: f64 = 18.0;

/// The least length of an edge between neighbours, and the least by which it is longer than its label.
const MIN_EDGE_LENGTH: f64 = 84.0;
const LABEL_MARGIN: f64 = 44.0;

/// Lays out `figure`, and gives the cell of each node. A node with a cell in `homes` stays there unless moving pays.
pub(super) fn lay_out(figure: &Figure, homes: Vec<Option<Cell>>) -> (Layout, Vec<Cell>) {
    let runs = if homes.iter().any(Option::is_some) {
        MIN_RUNS
    } else {
        (PAIR_BUDGET / figure.edges.len().pow(2).max(1)).clamp(MIN_RUNS, MAX_RUNS)
    };
    let annealer = Annealer::new(figure, homes);
    let mut placements: Vec<Placement> = (0..runs as u64).map(|seed| annealer.run(seed)).collect();
    placements.sort_by(|a, b| a.cost.total_cmp(&b.cost));

    let mut best = Default::default();
    let mut best_score = f64::INFINITY;
    for Placement { cells, cost } in placements.into_iter().take(runs.div_ceil(2)) {
        let routed = routing::spread_until_clear(|spread| route(figure, &cells, spread));
        let score = routed.clutter + cost / PLACEMENT_COST_PER_CROSSING;
        if score < best_score {
            best = (routed.layout, cells);
            best_score = score;
        }
    }
    best
}

fn route(figure: &Figure, cells: &[Cell], spread: f64) -> Routed {
    let radius = figure
        .nodes
        .iter()
        .map(|node| node.radius)
        .fold(0.0, f64::max);
    let lengths = figure
        .links()
        .map(|(_, edge)| edge.label_size.x + LABEL_MARGIN);
    let step = spread * (2.0 * radius + lengths.fold(MIN_EDGE_LENGTH, f64::max));
    let size = Rect::around(cells.iter().map(|cell| cell.point())).size();
    let stretch = (ASPECT * size.y / size.x.max(1.0)).clamp(1.0, MAX_STRETCH);
    let discs: Vec<Disc> = (figure.nodes.iter().zip(cells))
        .map(|(node, cell)| Disc {
            centre: Point::new(cell.point().x * stretch, cell.point().y) * step,
            radius: node.radius,
        })
        .collect();

    let successors = figure.successors();
    routing::route(figure, &discs, |index| {
        let edge = figure.edges[index];
        let has_opposite = successors[edge.target].contains(&edge.source);
        let bend = if has_opposite { OPPOSITE_BEND } else { 0.0 };
        arcs::between(discs[edge.source], discs[edge.target], bend)
    })
}
