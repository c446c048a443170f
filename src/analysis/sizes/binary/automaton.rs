//! A binary automaton as a vector of nodes, before or after folding.

use rustc_hash::FxHashMap;

use super::fold::fold;
use super::nodes::{NodeLink, PairId, SharedLists, SharedListsBuilder};
use crate::analysis::sizes::encoding::{CodedTransition, TransitionLists};

/// A node as the paper has it. Both links lead to earlier nodes.
#[derive(Clone, Copy)]
pub struct BinaryNode {
    /// The code of the label.
    pub code: u32,
    /// The first node of the target, where the search goes on with the next letter if the label matches.
    pub success: NodeLink,
    /// The next node of the same state, where the search goes on with the same letter if it does not.
    pub failure: NodeLink,
}

/// The states of an automaton as linked lists that share their tails.
pub struct BinaryAutomaton {
    /// The transition that each [`PairId`] stands for.
    pairs: Vec<CodedTransition>,
    lists: SharedLists,
}

impl BinaryAutomaton {
    /// Keeps each list in the order of its labels.
    pub fn unfolded(source: &TransitionLists) -> Self {
        let mut pairs = Vec::new();
        let mut pair_ids = FxHashMap::default();
        let mut builder = SharedListsBuilder::default();
        for list in &source.lists {
            let mut head = NodeLink::EMPTY;
            for &transition in list.iter().rev() {
                let pair = *pair_ids.entry(transition).or_insert_with(|| {
                    pairs.push(transition);
                    PairId(pairs.len() as u32 - 1)
                });
                head = builder.prepend(pair, head);
            }
            builder.lists.heads.push(head);
        }

        let lists = builder.lists;
        Self { pairs, lists }
    }

    /// Reorders the lists so that they share more nodes.
    pub fn folded(source: &TransitionLists) -> Self {
        let Self { pairs, lists } = Self::unfolded(source);
        let lists = fold(lists, pairs.len());
        Self { pairs, lists }
    }

    pub fn node_count(&self) -> usize {
        self.lists.nodes.len()
    }

    /// The nodes, in the order in which they are stored.
    pub fn nodes(&self) -> impl Iterator<Item = BinaryNode> {
        self.lists.nodes.iter().map(|node| {
            let transition = self.pairs[node.pair.index()];
            BinaryNode {
                code: transition.code,
                success: transition
                    .target
                    .map_or(NodeLink::EMPTY, |list| self.heads()[list.index()]),
                failure: node.failure,
            }
        })
    }

    /// The first node of each state. The initial state is last.
    pub fn heads(&self) -> &[NodeLink] {
        &self.lists.heads
    }

    /// The transitions of each state, in the order of its linked list.
    pub fn transition_lists(&self) -> Vec<Vec<CodedTransition>> {
        let list = |&head: &NodeLink| {
            let pairs = self.lists.pairs(head);
            pairs.map(|pair| self.pairs[pair.index()]).collect()
        };
        self.heads().iter().map(list).collect()
    }
}
