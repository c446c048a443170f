//! The best-first walk of the dictionary and the lattice together.
//!
//! A branch ends as soon as the dictionary has no such prefix. Costs are small whole numbers, so the queue is a row
//! of buckets. A prefix is known by its length and the index of its first word, so no string is built on the way.

use rustc_hash::FxHashSet;

use super::costs::{self, Cost};
use super::lattice::{Edge, Lattice};
use crate::automaton::{Numbered, Ranked, StateId};

/// The most transitions that one query may try.
pub(super) const MAX_WORK: usize = 400_000;

#[derive(Clone, Copy)]
struct Branch {
    /// The index of the first word that has this prefix.
    index: u64,
    state: StateId,
    node: u32,
    depth: u32,
    /// Listing all transitions is dear, so the slips of a branch wait in the queue until their cost comes up.
    is_slipping: bool,
}

struct Walk<'a, A> {
    automaton: &'a A,
    lattice: &'a Lattice,
    buckets: Vec<Vec<Branch>>,
    /// No dearer branch can lead to a wanted word.
    ceiling: Cost,
    slipped: FxHashSet<(u64, u32, u32)>,
    work: usize,
}

/// Calls `found` with the index and the cost of each word near the query, cheapest first and perhaps again at a higher
/// cost. It returns the highest cost that is still of interest.
pub(super) fn search(automaton: &impl Numbered, lattice: &Lattice, mut found: impl FnMut(u64, Cost) -> Cost) {
    let ceiling = costs::limit(lattice.typed.len());
    let buckets = vec![Vec::new(); ceiling as usize + 1];
    let mut walk = Walk { automaton, lattice, buckets, ceiling, slipped: FxHashSet::default(), work: 0 };
    walk.push(0, Branch { index: 0, state: automaton.root(), node: 0, depth: 0, is_slipping: false });
    for cost in 0..=ceiling {
        while let Some(branch) = walk.buckets[cost as usize].pop() {
            if cost > walk.ceiling || walk.work > MAX_WORK {
                return;
            }
            if branch.is_slipping {
                walk.slip(branch, cost);
                continue;
            }
            if branch.node == lattice.end() && automaton.is_final(branch.state) {
                walk.ceiling = walk.ceiling.min(found(branch.index, cost));
            }
            walk.follow_edges(branch, cost);
        }
    }
}

impl Branch {
    #[inline]
    fn along(self, ranked: Ranked, edge: &Edge) -> Self {
        Self {
            index: self.index.wrapping_add(ranked.before),
            state: ranked.target,
            node: edge.to,
            depth: self.depth + 1,
            is_slipping: false,
        }
    }
}

impl<A: Numbered> Walk<'_, A> {
    #[inline]
    fn push(&mut self, cost: Cost, branch: Branch) {
        if cost <= self.ceiling {
            self.buckets[cost as usize].push(branch);
        }
    }

    #[inline]
    fn follow_edges(&mut self, branch: Branch, cost: Cost) {
        let room = self.ceiling.saturating_sub(cost);
        for edge in self.lattice.edges[branch.node as usize].iter().take_while(|edge| edge.cost <= room) {
            self.work += 1;
            match edge.letter.map(|letter| self.automaton.step_ranked(branch.state, letter)) {
                None => self.push(cost + edge.cost, Branch { node: edge.to, ..branch }),
                Some(Some(ranked)) => self.push(cost + edge.cost, branch.along(ranked, edge)),
                Some(None) => {}
            }
        }
        if let Some(cheapest) = self.lattice.cheapest_slip(branch.node) {
            self.push(cost + cheapest, Branch { is_slipping: true, ..branch });
        }
    }

    fn slip(&mut self, branch: Branch, cost: Cost) {
        if !self.slipped.insert((branch.index, branch.depth, branch.node)) {
            return;
        }
        let so_far = cost - self.lattice.cheapest_slip(branch.node).unwrap_or(0);
        for ranked in self.automaton.ranked(branch.state) {
            self.work += 1;
            self.lattice
                .slips(branch.node, ranked.letter)
                .for_each(|edge| self.push(so_far + edge.cost, branch.along(ranked, &edge)));
        }
    }
}
