//! Lays out the figures of a run one after another, so that states keep their places where that costs no clarity.
//!
//! A figure that is a part of the one before or after it is drawn as that part. Any other starts from the places on
//! the slide before, unless a fresh layout is clearly better.

use super::annealing::Cell;
use super::geometry::Rect;
use super::graph::{ASPECT, Figure, Layout};
use super::{grid, layered};

/// The most nodes and edges for which the search on a grid is quick, and finds better layouts than layers give.
const MAX_GRID_NODES: usize = 20;
const MAX_GRID_EDGES: usize = 70;

/// A fresh layout is taken if the continued one is this many times as wide or as high.
const MAX_WASTE: f64 = 1.4;

/// The view stays while what it shows takes this share of its width or height.
const MIN_SHARE_OF_VIEW: f64 = 0.8;

/// The places of the nodes, in the terms of the method that found them.
enum Places {
    Grid(Vec<Cell>),
    Layers(Vec<f64>),
}

/// A figure that has been laid out.
struct Drawn<'a> {
    figure: &'a Figure,
    layout: Layout,
    places: Places,
}

/// The layout of each of `figures`. Each is computed when it is asked for.
pub(crate) fn lay_out(figures: &[Figure]) -> impl Iterator<Item = Layout> {
    let mut last: Option<Drawn> = None;
    figures.iter().enumerate().map(move |(index, figure)| {
        loop {
            if let Some(drawn) = &last
                && let Some(embedding) = figure.embedding_in(drawn.figure)
            {
                return drawn.layout.part(figure, &embedding);
            }
            let growing = figures[index..].windows(2);
            let growth = growing.take_while(|pair| pair[0].embedding_in(&pair[1]).is_some());
            let whole = &figures[index + growth.count()];
            last = Some(match &last {
                Some(before) => draw_after(whole, before),
                None => draw(whole, None),
            });
        }
    })
}

/// The layout that continues from `before`, or a fresh one if that has fewer crossings or is much smaller.
fn draw_after<'a>(figure: &'a Figure, before: &Drawn) -> Drawn<'a> {
    let fresh = draw(figure, None);
    let mut continued = draw(figure, Some(before));
    let is_wasteful = share(fresh.layout.view, continued.layout.view) < 1.0 / MAX_WASTE;
    if is_wasteful || continued.layout.crossings() > fresh.layout.crossings() {
        return fresh;
    }

    let view = before.layout.view.union(continued.layout.view);
    if share(continued.layout.view, view) >= MIN_SHARE_OF_VIEW {
        continued.layout.view = view;
    }
    continued
}

/// How large `whole` appears on a slide, as a share of how large `part` would.
fn share(part: Rect, whole: Rect) -> f64 {
    let extent = |area: Rect| area.size().x.max(area.size().y * ASPECT);
    extent(part) / extent(whole)
}

fn draw<'a>(figure: &'a Figure, before: Option<&Drawn>) -> Drawn<'a> {
    let is_small = figure.nodes.len() <= MAX_GRID_NODES && figure.edges.len() <= MAX_GRID_EDGES;
    let old_nodes = before
        .map(|before| figure.nodes_in(before.figure))
        .unwrap_or_default();
    let old_places = before.map(|before| &before.places);

    if is_small && layered::has_cycle(figure) {
        let homes = match old_places {
            Some(Places::Grid(cells)) => homes(&old_nodes, cells),
            _ => vec![None; figure.nodes.len()],
        };
        let (layout, cells) = grid::lay_out(figure, homes);
        Drawn {
            figure,
            layout,
            places: Places::Grid(cells),
        }
    } else {
        let homes = match old_places {
            Some(Places::Layers(heights)) => homes(&old_nodes, heights),
            _ => Vec::new(),
        };
        let (layout, heights) = layered::lay_out(figure, &homes);
        Drawn {
            figure,
            layout,
            places: Places::Layers(heights),
        }
    }
}

/// The place that each node had, given its index on the slide before.
fn homes<Place: Copy>(old_nodes: &[Option<usize>], places: &[Place]) -> Vec<Option<Place>> {
    old_nodes
        .iter()
        .map(|node| node.map(|node| places[node]))
        .collect()
}
