//! A lattice node prepared for the search: its edges indexed by letter, and the lower bounds that are the A* heuristic.

use std::hint::select_unpredictable;

use smallvec::SmallVec;

use super::lattice::{Lattice, LatticeEdge, LatticeNodeId};
use super::letter_bits::{LetterBits, LetterSlot, PLAIN_SLOT_COUNT, SLOT_COUNT};
use super::typing::WildcardCosts;
use crate::spelling::costs::{self, Cost};

/// The most edges of one node that can be indexed. Only a rule file that is made for the purpose gives more.
const MAX_EDGES: usize = u16::MAX as usize;

/// Ends a chain of edges. It is the index of none.
const NO_EDGE: u16 = u16::MAX;

/// What the search needs to know of one node of a lattice.
pub(super) struct IndexedNode<'a> {
    /// The stored edges, chained by the slot of their letter.
    edges: &'a [LatticeEdge],
    /// For each slot that has any edge, the index of its last one.
    last_in_slot: [u16; SLOT_COUNT],
    /// For each edge, the index of the one before it in its slot, or [`NO_EDGE`].
    previous_in_slot: SmallVec<[u16; 8]>,
    /// The slots that have any edge.
    slots_with_edge: LetterBits,
    /// The slots that have an edge which costs nothing.
    slots_with_free_edge: LetterBits,
    /// The slots that have a cheap edge: one that costs something, but less than any wildcard edge.
    slots_with_cheap_edge: LetterBits,
    /// The least that a cheap edge costs, or `min_wildcard_cost` if there is none.
    min_cheap_edge_cost: Cost,
    /// The least that a wildcard edge costs. It is [`costs::IMPOSSIBLE`] at an inner node, which has none.
    pub min_wildcard_cost: Cost,
    /// The costs of the wildcard edges for `a` to `z`, worked out in advance. An inner node has none.
    ascii_wildcard_costs: Vec<WildcardCosts>,
    unread: UnreadLetters,
    /// The most that a path from the start may cost when it reaches this node.
    pub max_cost: Cost,
}

/// The letters of the query that are still to be read at some node.
#[derive(Clone, Copy, Default)]
struct UnreadLetters {
    slots: LetterBits,
    /// For each slot, the least that it costs to skip all the unread letters that are in it.
    min_skip_costs: [u16; PLAIN_SLOT_COUNT],
}

/// Indexes each node of `lattice`, in the order of their ids.
pub(super) fn index_nodes(lattice: &Lattice) -> Vec<IndexedNode<'_>> {
    let unread_by_position = unread_letters_by_position(lattice);
    let nodes = lattice.nodes.iter().enumerate();
    nodes
        .map(|(index, node)| {
            IndexedNode::new(
                lattice,
                LatticeNodeId::new(index),
                unread_by_position[node.query_position],
            )
        })
        .collect()
}

/// The unread letters at each position of the query, its end included.
fn unread_letters_by_position(lattice: &Lattice) -> Vec<UnreadLetters> {
    let mut by_position = vec![UnreadLetters::default(); lattice.typing.query_length() + 1];
    let mut unread = UnreadLetters::default();
    for (position, &skip_cost) in lattice.min_skip_costs.iter().enumerate().rev() {
        let slot = LetterSlot::of_folded(lattice.typing.folded_letter(position));
        unread.slots.insert(slot);
        let total = &mut unread.min_skip_costs[slot.index()];
        *total = total.saturating_add(skip_cost as u16);
        by_position[position] = unread;
    }
    by_position
}

fn slot_of(edge: &LatticeEdge) -> LetterSlot {
    edge.letter.map_or(LetterSlot::NO_LETTER, LetterSlot::of)
}

impl<'a> IndexedNode<'a> {
    fn new(lattice: &'a Lattice, id: LatticeNodeId, unread: UnreadLetters) -> Self {
        let mut min_wildcard_cost = costs::IMPOSSIBLE;
        let mut ascii_wildcard_costs = Vec::new();
        if lattice.is_query_node(id) {
            let price = |letter| lattice.typing.wildcard_costs(id.index(), letter);
            min_wildcard_cost = lattice.typing.min_wildcard_cost(id.index());
            ascii_wildcard_costs = ('a'..='z').map(price).collect();
        }

        let edges = &lattice.nodes[id.index()].edges;
        let mut node = Self {
            edges: &edges[..edges.len().min(MAX_EDGES)],
            last_in_slot: [NO_EDGE; SLOT_COUNT],
            previous_in_slot: SmallVec::with_capacity(edges.len()),
            slots_with_edge: LetterBits::default(),
            slots_with_free_edge: LetterBits::default(),
            slots_with_cheap_edge: LetterBits::default(),
            min_cheap_edge_cost: min_wildcard_cost,
            min_wildcard_cost,
            ascii_wildcard_costs,
            unread,
            max_cost: lattice.max_cost_at(id),
        };
        node.index_edges();
        node
    }

    /// Chains the edges, and fills in all that is known of each slot.
    fn index_edges(&mut self) {
        for (index, edge) in self.edges.iter().enumerate() {
            let slot = slot_of(edge);
            let last = &mut self.last_in_slot[slot.index()];
            self.previous_in_slot.push(*last);
            *last = index as u16;
            self.slots_with_edge.insert(slot);
            if edge.cost == 0 {
                self.slots_with_free_edge.insert(slot);
            } else if edge.cost < self.min_wildcard_cost {
                self.slots_with_cheap_edge.insert(slot);
                self.min_cheap_edge_cost = self.min_cheap_edge_cost.min(edge.cost);
            }
        }
    }

    /// Visits the stored edges that cost no more than `budget` and whose letter may be among `next_letters`.
    #[inline(always)]
    pub fn for_each_edge(
        &self,
        next_letters: LetterBits,
        budget: Cost,
        mut visit: impl FnMut(&LatticeEdge),
    ) {
        let mut slots = self.slots_with_edge.intersection(next_letters);
        while let Some(slot) = slots.pop_first() {
            let mut index = usize::from(self.last_in_slot[slot.index()]);
            while let Some(edge) = self.edges.get(index) {
                if edge.cost <= budget {
                    visit(edge);
                }
                index = self.previous_in_slot[index].into();
            }
        }
    }

    /// The costs of the wildcard edges that read `letter`, if they were worked out in advance.
    #[inline]
    pub fn cached_wildcard_costs(&self, letter: char) -> Option<WildcardCosts> {
        let index = (letter as usize).wrapping_sub('a' as usize);
        self.ascii_wildcard_costs.get(index).copied()
    }

    /// A lower bound on the cost of any edge from this node, if the word's next letter is among `next_letters`.
    #[inline]
    pub fn min_step_cost(&self, next_letters: LetterBits) -> Cost {
        // The processor cannot predict these tests, so both are made without a branch.
        let has_cheap_edge = next_letters.intersects(self.slots_with_cheap_edge);
        let unless_free = select_unpredictable(
            has_cheap_edge,
            self.min_cheap_edge_cost,
            self.min_wildcard_cost,
        );
        let has_free_edge = next_letters.intersects(self.slots_with_free_edge);
        select_unpredictable(has_free_edge, 0, unless_free)
    }

    /// A lower bound on the cost of any path from this node to the end, if the rest of the word has only
    /// `letters_ahead`. Each unread letter of the query that is not among those has to be skipped.
    #[inline]
    pub fn min_cost_to_end(&self, letters_ahead: LetterBits) -> Cost {
        let mut absent = self.unread.slots.difference(letters_ahead);
        let mut cost = 0;
        while let Some(slot) = absent.pop_first() {
            cost += Cost::from(self.unread.min_skip_costs[slot.index()]);
        }
        cost
    }
}
