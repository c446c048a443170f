//! Linked lists that share their tails, built by hash consing.

use rustc_hash::FxHashMap;

/// The position of a node in the vector of nodes, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeLink(pub u32);

impl NodeLink {
    /// The empty list. As a failure link it rejects, and as the success link of the terminator it accepts.
    pub const EMPTY: Self = Self(0);

    /// The index of the node in a vector, or `None` for the empty list.
    pub fn index(self) -> Option<usize> {
        (self.0 as usize).checked_sub(1)
    }

    /// The node that is stored just before this one, which must not be the empty list.
    pub fn previous(self) -> Self {
        Self(self.0 - 1)
    }
}

/// Identifies a distinct pair of a label and a target, however many states have that transition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct PairId(pub u32);

impl PairId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// One element of a list.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct ListNode {
    pub pair: PairId,
    /// The rest of the list, which is always an earlier node.
    pub failure: NodeLink,
}

/// The nodes of all lists, and where each list starts.
#[derive(Default)]
pub(super) struct SharedLists {
    pub nodes: Vec<ListNode>,
    /// The first node of each state's list.
    pub heads: Vec<NodeLink>,
}

impl SharedLists {
    /// The pairs of the list that starts at `head`, in order.
    pub fn pairs(&self, head: NodeLink) -> impl Iterator<Item = PairId> {
        let node = |link: NodeLink| self.nodes.get(link.index()?);
        std::iter::successors(node(head), move |current| node(current.failure)).map(|it| it.pair)
    }
}

/// Builds lists from their ends, and stores each distinct node once.
#[derive(Default)]
pub(super) struct SharedListsBuilder {
    pub lists: SharedLists,
    links: FxHashMap<ListNode, NodeLink>,
}

impl SharedListsBuilder {
    /// The list that is `pair` followed by `tail`, if it has been built.
    pub fn find(&self, pair: PairId, tail: NodeLink) -> Option<NodeLink> {
        self.links
            .get(&ListNode {
                pair,
                failure: tail,
            })
            .copied()
    }

    /// The list that is `pair` followed by `tail`. It takes a new node only if it has not been built.
    pub fn prepend(&mut self, pair: PairId, tail: NodeLink) -> NodeLink {
        let node = ListNode {
            pair,
            failure: tail,
        };
        *self.links.entry(node).or_insert_with(|| {
            self.lists.nodes.push(node);
            NodeLink(self.lists.nodes.len() as u32)
        })
    }
}
