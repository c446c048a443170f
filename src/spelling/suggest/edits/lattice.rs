//! The edit lattice: a weighted nondeterministic automaton of all that a query may have been meant as.
//!
//! It is a Levenshtein automaton with weights in place of a bound on the distance, and with further paths for swaps and
//! sound rules. A path from the start to the end reads a word, and its cost is that of the mistakes by which that word
//! would have been typed as the query.
//!
//! A *query node* stands between two letters of the query: node `i` comes after the first `i` of them. An edge reads
//! one letter of a word, or none. An edit that reads several letters runs through *inner nodes* of its own, which are
//! numbered after the query nodes. This is part of the lattice of `fo`, with the rule `f -> ph`:
//!
//! ```text
//!   0 ───────── f ─────────> 1 ─── o, or ó for 12 ───> 2
//!   └── p for 40 ─> 3 ── h ──┘
//! ```
//!
//! A letter that was omitted or replaced could be any letter. Such *wildcard edges* leave every query node, and are not
//! stored: they are priced when the dictionary offers a letter.

use smallvec::SmallVec;

use super::typing::TypingModel;
use crate::spelling::costs::{self, Cost};

/// The lattice of one query.
pub(in crate::spelling::suggest) struct Lattice {
    /// The query nodes in order, and then the inner nodes.
    pub(super) nodes: Vec<LatticeNode>,
    /// Prices the wildcard edges.
    pub(super) typing: TypingModel,
    /// For each letter of the query, a lower bound on the cost of getting past it in a word that has no such letter.
    pub(super) min_skip_costs: Vec<Cost>,
}

/// The number of a node in a [`Lattice`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(in crate::spelling::suggest) struct LatticeNodeId(u32);

/// A query node or an inner node.
pub(super) struct LatticeNode {
    /// The edges that leave the node, apart from the wildcard ones.
    pub edges: SmallVec<[LatticeEdge; 4]>,
    /// The position of the first letter of the query that is still to be read. At an inner node, all the letters that
    /// its edit stands for count as read.
    pub query_position: usize,
}

/// One step of a path through the lattice.
#[derive(Clone, Copy, Debug)]
pub(in crate::spelling::suggest) struct LatticeEdge {
    /// The letter of the word that the edge reads, or `None` for an edge that only skips letters of the query.
    pub letter: Option<char>,
    pub target: LatticeNodeId,
    pub cost: Cost,
    pub kind: EditKind,
}

/// What an edge says happened when the word was typed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::spelling::suggest) enum EditKind {
    /// The letter was typed, though perhaps with another accent or in another case.
    Match,
    /// A sound rule turned some letters of the word into this many of the query.
    Sound { typed_length: u8 },
    /// The first and the last of this many letters were swapped.
    Swap { typed_length: u8 },
    /// This is a later letter of the sound rule or the swap that an earlier edge began.
    Continuation,
    /// A letter was typed that the word does not have.
    Extra,
    /// The letter was left out.
    Omitted,
    /// Another letter was typed in its place.
    Replaced,
}

impl LatticeNodeId {
    /// The node at which none of the query has been read.
    pub const START: Self = Self(0);

    #[inline]
    pub fn new(index: usize) -> Self {
        Self(index as u32)
    }

    /// The node's index in the lattice. For a query node, that is also its position in the query.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The query node that is one letter further than this one.
    #[inline]
    pub fn next(self) -> Self {
        Self(self.0 + 1)
    }
}

impl Lattice {
    /// The node at which the whole query has been read.
    #[inline]
    pub(super) fn end(&self) -> LatticeNodeId {
        LatticeNodeId::new(self.typing.query_length())
    }

    /// Whether `node` stands between letters of the query, and so has wildcard edges.
    #[inline]
    pub(super) fn is_query_node(&self, node: LatticeNodeId) -> bool {
        node <= self.end()
    }

    /// The most that a path from the start may cost when it reaches `node`, for the search to follow it.
    pub fn max_cost_at(&self, node: LatticeNodeId) -> Cost {
        costs::max_prefix_cost(self.nodes[node.index()].query_position)
    }

    /// The wildcard edges from the query node `node` that read `letter`.
    pub(super) fn wildcard_edges(
        &self,
        node: LatticeNodeId,
        letter: char,
    ) -> impl Iterator<Item = LatticeEdge> {
        let wildcard_costs = self.typing.wildcard_costs(node.index(), letter);
        let omitted = LatticeEdge {
            letter: Some(letter),
            target: node,
            cost: wildcard_costs.omitted,
            kind: EditKind::Omitted,
        };
        let replaced = LatticeEdge {
            letter: Some(letter),
            target: node.next(),
            cost: wildcard_costs.replaced,
            kind: EditKind::Replaced,
        };
        [omitted, replaced]
            .into_iter()
            .filter(|edge| edge.cost < costs::IMPOSSIBLE)
    }
}
