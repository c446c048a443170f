//! Assigns nodes to layers, and cuts each edge into a chain with one vertex in every layer that it passes.

use crate::lesson::slides::layout::graph::Figure;

/// A figure in layers. Its first vertices are the nodes, and the others are waypoints of edges.
#[derive(Clone)]
pub(super) struct Layers {
    pub vertices: Vec<Vertex>,
    /// The vertices of each layer, from top to bottom.
    pub columns: Vec<Vec<usize>>,
    /// The vertices of each edge, from left to right whichever way it points. A loop has none.
    pub chains: Vec<Vec<usize>>,
}

/// A node or a waypoint, with its neighbours in the layers to its left and right.
#[derive(Clone, Default)]
pub(super) struct Vertex {
    pub layer: usize,
    pub left: Vec<usize>,
    pub right: Vec<usize>,
}

impl Layers {
    /// The layers of `figure`, each in depth-first order, in which a tree has no crossing.
    pub fn new(figure: &Figure) -> Self {
        let vertex_in = |layer| Vertex {
            layer,
            ..Vertex::default()
        };
        let mut vertices: Vec<Vertex> = node_layers(figure).into_iter().map(vertex_in).collect();
        let mut chains = vec![Vec::new(); figure.edges.len()];
        for (index, edge) in figure.links() {
            let mut ends = [edge.source, edge.target];
            ends.sort_by_key(|&node| vertices[node].layer);
            let chain = &mut chains[index];
            chain.push(ends[0]);
            for layer in vertices[ends[0]].layer + 1..vertices[ends[1]].layer {
                chain.push(vertices.len());
                vertices.push(vertex_in(layer));
            }
            chain.push(ends[1]);
            for pair in chain.windows(2) {
                vertices[pair[0]].right.push(pair[1]);
                vertices[pair[1]].left.push(pair[0]);
            }
        }

        let count = vertices
            .iter()
            .map(|vertex| vertex.layer + 1)
            .max()
            .unwrap_or(0);
        let mut columns = vec![Vec::new(); count];
        let mut is_seen = vec![false; vertices.len()];
        let mut stack: Vec<usize> = (0..figure.nodes.len())
            .rev()
            .chain(figure.initial_nodes())
            .collect();
        while let Some(vertex) = stack.pop() {
            if !std::mem::replace(&mut is_seen[vertex], true) {
                columns[vertices[vertex].layer].push(vertex);
                stack.extend(vertices[vertex].right.iter().rev());
            }
        }
        Self {
            vertices,
            columns,
            chains,
        }
    }
}

/// The nodes in topological order, by Kahn's algorithm. A cycle is broken at the node that is nearest to the start.
fn reading_order(figure: &Figure) -> Vec<usize> {
    let successors = figure.successors();
    let depths = figure.depths();
    let mut waiting_for = vec![0; figure.nodes.len()];
    for (_, edge) in figure.links() {
        waiting_for[edge.target] += 1;
    }

    let mut rest: Vec<usize> = (0..figure.nodes.len()).collect();
    rest.sort_by_key(|&node| depths[node]);
    let mut order = Vec::new();
    while !rest.is_empty() {
        let ready = rest.iter().position(|&node| waiting_for[node] == 0);
        let node = rest.remove(ready.unwrap_or(0));
        for &next in &successors[node] {
            waiting_for[next] -= 1;
        }
        order.push(node);
    }
    order
}

/// For each node, its neighbours in either direction that come after it in `order`.
fn later_neighbours(figure: &Figure, order: &[usize]) -> Vec<Vec<usize>> {
    let ranks = ranks(order);
    let mut later = vec![Vec::new(); order.len()];
    for (_, edge) in figure.links() {
        let mut ends = [edge.source, edge.target];
        ends.sort_by_key(|&node| ranks[node]);
        later[ends[0]].push(ends[1]);
    }
    later
}

/// The position of each node in `order`.
fn ranks(order: &[usize]) -> Vec<usize> {
    let mut ranks = vec![0; order.len()];
    for (rank, &node) in order.iter().enumerate() {
        ranks[node] = rank;
    }
    ranks
}

/// Whether `figure` has a cycle, be it only a loop.
pub(in crate::lesson::slides::layout) fn has_cycle(figure: &Figure) -> bool {
    let ranks = ranks(&reading_order(figure));
    figure
        .edges
        .iter()
        .any(|edge| ranks[edge.source] >= ranks[edge.target])
}

/// Longest-path layering. Then each node moves to the right if that shortens more edges than it lengthens.
fn node_layers(figure: &Figure) -> Vec<usize> {
    let order = reading_order(figure);
    let later = later_neighbours(figure, &order);
    let mut layers = vec![0; order.len()];
    let mut earlier_counts = vec![0; order.len()];
    for &node in &order {
        for &next in &later[node] {
            layers[next] = layers[next].max(layers[node] + 1);
            earlier_counts[next] += 1;
        }
    }
    for &node in order.iter().rev() {
        if later[node].len() > earlier_counts[node]
            && !figure.nodes[node].is_initial
            && let Some(nearest) = later[node].iter().map(|&next| layers[next]).min()
        {
            layers[node] = nearest - 1;
        }
    }
    layers
}
