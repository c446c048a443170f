//! Binary automata, and their folding (Kowaltowski, Lucchesi and Stolfi 1993).
//!
//! Each state is a linked list of its transitions, and equal nodes are stored once, so lists share their tails.
//! Folding orders each list so that more of it is shared. The nodes form a tree that grows from the empty list, so the
//! subsets of a list's transitions are found by walking up that tree, and not by trying every node as the paper did.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use crate::analysis::sizes::encoding::{CodedTransition, TransitionLists};

/// The most nodes that are tried as the tail of one list.
const MAX_TRIES: usize = 20_000;
/// A pass that saves less than one node in this many is the last.
const WORTH_A_PASS: usize = 2000;

/// A node's place in the vector, from 1. The empty list, which rejects, is 0.
pub type Link = u32;
pub const REJECT: Link = 0;

pub struct BinaryAutomaton {
    /// Each transition that occurs, once.
    arcs: Vec<CodedTransition>,
    /// The index of a transition, and the failure link. Both links lead to earlier nodes.
    nodes: Vec<(u32, Link)>,
    pub heads: Vec<Link>,
}

#[derive(Default)]
struct Pass {
    nodes: Vec<(u32, Link)>,
    places: FxHashMap<(u32, Link), Link>,
}

impl Pass {
    fn prepend(&mut self, tail: Link, arc: u32) -> Link {
        *self.places.entry((arc, tail)).or_insert_with(|| {
            self.nodes.push((arc, tail));
            self.nodes.len() as Link
        })
    }

    /// The node so far whose own transitions are the largest subset of `set`.
    fn largest_subset(&self, set: &[u32]) -> Link {
        let (mut best, mut pending, mut tries) = ((0, REJECT), vec![(0, REJECT)], 0);
        while let Some((size, tail)) = pending
            .pop()
            .filter(|_| best.0 < set.len() && tries < MAX_TRIES)
        {
            best = best.max((size, tail));
            pending.extend(
                set.iter()
                    .filter_map(|&arc| self.places.get(&(arc, tail)))
                    .map(|&node| (size + 1, node)),
            );
            tries += set.len();
        }
        best.1
    }
}

fn chain(nodes: &[(u32, Link)], head: Link) -> impl Iterator<Item = u32> {
    let node = |link: Link| nodes.get((link as usize).checked_sub(1)?);
    std::iter::successors(node(head), move |&&(_, tail)| node(tail)).map(|node| node.0)
}

impl BinaryAutomaton {
    /// Each list in the order of its letters.
    pub fn unfolded(lists: &TransitionLists) -> Self {
        let mut arcs = Vec::new();
        let mut indexes = FxHashMap::default();
        let mut pass = Pass::default();
        let mut index = |&arc: &CodedTransition| {
            *indexes.entry(arc).or_insert_with(|| {
                arcs.push(arc);
                arcs.len() as u32 - 1
            })
        };
        let heads = lists
            .lists
            .iter()
            .map(|list| {
                list.iter()
                    .rev()
                    .fold(REJECT, |tail, arc| pass.prepend(tail, index(arc)))
            })
            .collect();
        Self {
            arcs,
            nodes: pass.nodes,
            heads,
        }
    }

    /// Folds while that shrinks the vector.
    pub fn folded(lists: &TransitionLists) -> Self {
        let mut vector = Self::unfolded(lists);
        loop {
            let (nodes, heads) = vector.fold_once();
            let saved = vector.nodes.len().saturating_sub(nodes.len());
            if saved > 0 {
                (vector.nodes, vector.heads) = (nodes, heads);
            }
            if saved <= vector.nodes.len() / WORTH_A_PASS {
                return vector;
            }
        }
    }

    fn fold_once(&self) -> (Vec<(u32, Link)>, Vec<Link>) {
        let mut lists_to_come = vec![0_u32; self.arcs.len()];
        for arc in self.heads.iter().flat_map(|&head| chain(&self.nodes, head)) {
            lists_to_come[arc as usize] += 1;
        }
        let mut order: Vec<usize> = (0..self.heads.len()).collect();
        order.sort_unstable_by_key(|&list| self.heads[list]);

        let (mut pass, mut heads) = (Pass::default(), vec![REJECT; self.heads.len()]);
        let (mut set, mut shared) = (Vec::new(), Vec::new());
        for list in order {
            set.clear();
            set.extend(chain(&self.nodes, self.heads[list]));
            for &arc in &set {
                lists_to_come[arc as usize] -= 1;
            }
            let tail = pass.largest_subset(&set);
            shared.clear();
            shared.extend(chain(&pass.nodes, tail));
            shared.sort_unstable();
            set.retain(|arc| shared.binary_search(arc).is_err());
            set.sort_unstable_by_key(|&arc| (Reverse(lists_to_come[arc as usize]), arc));
            heads[list] = set.iter().fold(tail, |tail, &arc| pass.prepend(tail, arc));
        }
        (pass.nodes, heads)
    }

    /// Each node's transition and failure link.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = (CodedTransition, Link)> {
        self.nodes
            .iter()
            .map(|&(arc, tail)| (self.arcs[arc as usize], tail))
    }

    /// The transitions of each state, in the order of its list.
    pub fn lists(&self) -> Vec<Vec<CodedTransition>> {
        self.heads
            .iter()
            .map(|&head| {
                chain(&self.nodes, head)
                    .map(|arc| self.arcs[arc as usize])
                    .collect()
            })
            .collect()
    }
}
