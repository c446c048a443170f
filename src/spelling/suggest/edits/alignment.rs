//! Aligns one word with the query: the cheapest path through the lattice that reads it, by the Viterbi algorithm.
//!
//! The search keeps no back pointers, which saves it time. The few words that are shown are aligned again here.

use super::lattice::{Lattice, LatticeEdge, LatticeNodeId};
use crate::spelling::costs::{self, Cost};

/// A longer word or query is not aligned, since the table grows with the product of their lengths.
const MAX_ALIGNED_LETTERS: usize = 200;

/// An edge of a path, with the node that it leaves.
#[derive(Clone, Copy)]
pub(in crate::spelling::suggest) struct AlignedEdge {
    pub source: LatticeNodeId,
    pub edge: LatticeEdge,
}

/// The cheapest way to read some letters of the word and arrive at some node.
#[derive(Clone, Copy)]
struct AlignmentCell {
    /// Its cost, which is [`Cost::MAX`] while no way is known.
    cost: Cost,
    /// Its last edge. The cell where all paths start has none.
    last_edge: Option<AlignedEdge>,
}

/// The table of the dynamic programme. It has a row for each number of letters read, and a column for each node.
struct AlignmentTable {
    cells: Vec<AlignmentCell>,
    node_count: usize,
}

/// The edges of the cheapest path through `lattice` that reads `word`, or `None` if the word or the query is too long.
pub(in crate::spelling::suggest) fn align(
    lattice: &Lattice,
    word: &str,
) -> Option<Vec<AlignedEdge>> {
    align_within(lattice, word, |_| costs::IMPOSSIBLE)
}

/// The cost of the path that [`align`] gives.
pub(in crate::spelling::suggest) fn edit_cost(lattice: &Lattice, word: &str) -> Option<Cost> {
    Some(
        align(lattice, word)?
            .iter()
            .map(|step| step.edge.cost)
            .sum(),
    )
}

/// As [`align`], of the paths that cost no more than `max_cost_at` each of their nodes. It is `None` if there are none.
pub(in crate::spelling::suggest) fn align_within(
    lattice: &Lattice,
    word: &str,
    max_cost_at: impl Fn(LatticeNodeId) -> Cost,
) -> Option<Vec<AlignedEdge>> {
    let letters: Vec<char> = word.chars().collect();
    if letters.len().max(lattice.typing.query_length()) > MAX_ALIGNED_LETTERS {
        return None;
    }

    // An edge leads to the next row, or to a later node in its own, so each cell is final before it is left.
    let mut table = AlignmentTable::new(letters.len(), lattice.nodes.len());
    for letters_read in 0..=letters.len() {
        let next_letter = letters.get(letters_read).copied();
        for source in (0..lattice.nodes.len()).map(LatticeNodeId::new) {
            if table.cell(letters_read, source).cost > max_cost_at(source) {
                continue;
            }
            for &edge in &lattice.nodes[source.index()].edges {
                if edge.letter.is_none() || edge.letter == next_letter {
                    table.relax(letters_read, AlignedEdge { source, edge });
                }
            }
            if let Some(letter) = next_letter
                && lattice.is_query_node(source)
            {
                for edge in lattice.wildcard_edges(source, letter) {
                    table.relax(letters_read, AlignedEdge { source, edge });
                }
            }
        }
    }
    let end = lattice.end();
    let is_reached = table.cell(letters.len(), end).cost <= max_cost_at(end);
    is_reached.then(|| table.trace_back(letters.len(), end))
}

impl AlignmentTable {
    /// A table in which only the start has been reached.
    fn new(letter_count: usize, node_count: usize) -> Self {
        let unreached = AlignmentCell {
            cost: Cost::MAX,
            last_edge: None,
        };
        let cells = vec![unreached; (letter_count + 1) * node_count];
        let mut table = Self { cells, node_count };
        table.cell_mut(0, LatticeNodeId::START).cost = 0;
        table
    }

    fn cell(&self, letters_read: usize, node: LatticeNodeId) -> &AlignmentCell {
        &self.cells[letters_read * self.node_count + node.index()]
    }

    fn cell_mut(&mut self, letters_read: usize, node: LatticeNodeId) -> &mut AlignmentCell {
        &mut self.cells[letters_read * self.node_count + node.index()]
    }

    /// Takes `step` after `letters_read` letters, and records it if it is the cheapest way yet to where it leads.
    fn relax(&mut self, letters_read: usize, step: AlignedEdge) {
        let cost = self.cell(letters_read, step.source).cost + step.edge.cost;
        let target = self.cell_mut(letters_read + step.letter_count(), step.edge.target);
        if cost < target.cost {
            target.cost = cost;
            target.last_edge = Some(step);
        }
    }

    /// The cheapest path that reads `letters_read` letters and arrives at `node`, from its first edge to its last.
    fn trace_back(&self, mut letters_read: usize, mut node: LatticeNodeId) -> Vec<AlignedEdge> {
        let mut path = Vec::new();
        while let Some(step) = self.cell(letters_read, node).last_edge {
            path.push(step);
            letters_read -= step.letter_count();
            node = step.source;
        }
        path.reverse();
        path
    }
}

impl AlignedEdge {
    /// How many letters of the word the edge reads: one or none.
    fn letter_count(self) -> usize {
        usize::from(self.edge.letter.is_some())
    }
}
