//! The layout of a word list or of a large automaton: layers from left to right, after Sugiyama, Tagawa and Toda.

mod coordinates;
mod layers;
mod ordering;
mod splines;

use super::arcs::Candidate;
use super::graph::{Figure, Layout};
use super::routing;
use layers::Layers;
pub(super) use layers::has_cycle;

/// Lays out `figure`, and gives the height of each node. A node with one in `homes` keeps it if there is room.
pub(super) fn lay_out(figure: &Figure, homes: &[Option<f64>]) -> (Layout, Vec<f64>) {
    let mut layers = Layers::new(figure);
    if homes.iter().any(Option::is_some) {
        sort_by_homes(&mut layers, homes);
        ordering::touch_up(&mut layers);
    } else {
        ordering::untangle(&mut layers);
    }

    let mut heights = coordinates::heights(figure, &layers, homes);
    let routed = routing::spread_until_clear(|spread| {
        let discs = coordinates::discs(figure, &layers, &heights, spread);
        let curves = splines::curves(figure, &layers, &discs);
        routing::route(figure, &discs[..figure.nodes.len()], |edge| {
            let only = curves[edge]
                .clone()
                .map(|curve| Candidate { curve, cost: 0.0 });
            Vec::from_iter(only)
        })
    });
    heights.truncate(figure.nodes.len());
    (routed.layout, heights)
}

/// Orders each layer by the heights in `homes`. A vertex without one follows its neighbours on the left.
fn sort_by_homes(layers: &mut Layers, homes: &[Option<f64>]) {
    let mut heights = vec![0.0; layers.vertices.len()];
    for column in &mut layers.columns {
        // A new vertex also stays below those that come before it in depth-first order and have the same parent.
        let mut previous: Option<usize> = None;
        for &vertex in column.iter() {
            let left = &layers.vertices[vertex].left;
            let mean =
                left.iter().map(|&other| heights[other]).sum::<f64>() / left.len().max(1) as f64;
            let sibling = previous.filter(|&other| layers.vertices[other].left == *left);
            let guess = sibling.map_or(mean, |sibling| mean.max(heights[sibling]));
            heights[vertex] = homes.get(vertex).copied().flatten().unwrap_or(guess);
            previous = Some(vertex);
        }
        column.sort_by(|&a, &b| heights[a].total_cmp(&heights[b]));
    }
}
