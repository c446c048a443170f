//! The best-first walk of the dictionary and the lattice together.
//!
//! A branch ends as soon as the dictionary has no such prefix. Branches are taken in the order of their cost so far
//! plus the least that is still to come, and as costs are small whole numbers, the queue is a row of buckets. A prefix
//! is known by its length and the index of its first word, so no string is built on the way.

use rustc_hash::FxHashSet;

use super::indexed_node::{Junction, junctions};
use super::lattice::Lattice;
use super::lookahead::Outlook;
use crate::automaton::{Numbered, RankedTransition, StateId};
use crate::spelling::costs::{self, Cost};

/// The most transitions that one query may try.
const MAX_WORK: usize = 100_000;

#[derive(Clone, Copy)]
struct Branch {
    /// The index of the first word that has this prefix.
    index: u64,
    state: StateId,
    node: u32,
    depth: u32,
    cost: Cost,
    /// Listing all transitions is dear, so the slips of a branch wait in the queue until their cost comes up.
    is_slipping: bool,
}

/// The buckets are linked lists in one vector.
struct Queue {
    heads: Vec<Option<u32>>,
    links: Vec<(Branch, Option<u32>)>,
}

struct Walk<'a, A> {
    automaton: &'a A,
    outlook: &'a Outlook,
    lattice: &'a Lattice,
    junctions: &'a [Junction],
    queue: Queue,
    /// The bucket in hand, and the last that can lead to a wanted word.
    floor: Cost,
    ceiling: Cost,
    /// The prefixes and nodes that have been reached already, and so at no more cost.
    visited: FxHashSet<(u64, u32, u32)>,
    work: usize,
}

/// Calls `found` with the index and the cost of each word near the query, cheapest first.
/// It returns the highest cost that is still of interest.
pub(in crate::spelling) fn search(
    automaton: &impl Numbered,
    outlook: &Outlook,
    lattice: &Lattice,
    mut found: impl FnMut(u64, Cost) -> Cost,
) {
    let ceiling = costs::max_edit_cost(lattice.typed.len());
    let queue = Queue {
        heads: vec![None; ceiling as usize + 1],
        links: Vec::with_capacity(8192),
    };
    let mut walk = Walk {
        automaton,
        outlook,
        lattice,
        junctions: &junctions(lattice),
        queue,
        floor: 0,
        ceiling,
        visited: FxHashSet::with_capacity_and_hasher(3000, Default::default()),
        work: 0,
    };
    walk.offer(Branch {
        index: 0,
        state: automaton.root(),
        node: 0,
        depth: 0,
        cost: 0,
        is_slipping: false,
    });
    while walk.floor <= walk.ceiling && walk.work < MAX_WORK {
        match walk.queue.pop(walk.floor) {
            None => walk.floor += 1,
            Some(branch) if branch.is_slipping => walk.slip(branch),
            Some(branch)
                if !walk
                    .visited
                    .insert((branch.index, branch.depth, branch.node)) => {}
            Some(branch) => {
                if branch.node == lattice.end() && automaton.is_final(branch.state) {
                    walk.ceiling = walk.ceiling.min(found(branch.index, branch.cost));
                }
                walk.follow_edges(branch);
            }
        }
    }
}

impl Queue {
    #[inline]
    fn push(&mut self, bucket: Cost, branch: Branch) {
        let next = self.heads[bucket as usize].replace(self.links.len() as u32);
        self.links.push((branch, next));
    }

    #[inline]
    fn pop(&mut self, bucket: Cost) -> Option<Branch> {
        let (branch, next) = self.links[self.heads[bucket as usize]? as usize];
        self.heads[bucket as usize] = next;
        Some(branch)
    }
}

impl Branch {
    #[inline]
    fn along(self, ranked: RankedTransition, node: u32, cost: Cost) -> Self {
        let index = self.index.wrapping_add(ranked.before);
        Self {
            index,
            state: ranked.target,
            node,
            depth: self.depth + 1,
            cost: self.cost + cost,
            is_slipping: false,
        }
    }
}

impl<A: Numbered> Walk<'_, A> {
    /// Queues `branch`, unless the `least` that it can cost in the end is too much.
    #[inline]
    fn enqueue(&mut self, branch: Branch, least: Cost) {
        if least <= self.ceiling {
            self.queue.push(least.max(self.floor), branch);
        }
    }

    #[inline(always)]
    fn offer(&mut self, branch: Branch) {
        if branch.cost > self.ceiling {
            return;
        }
        let junction = &self.junctions[branch.node as usize];
        let ahead = self.outlook.ahead(self.automaton, branch.state);
        let is_done = (branch.node == self.lattice.end()) & self.automaton.is_final(branch.state);
        let least = branch.cost
            + if is_done {
                0
            } else {
                junction.cheapest_move(ahead.next)
            };
        if least <= self.ceiling {
            self.enqueue(
                branch,
                least.max(branch.cost + junction.least_to_come(ahead.ever)),
            );
        }
    }

    #[inline]
    fn follow_edges(&mut self, branch: Branch) {
        let junction = &self.junctions[branch.node as usize];
        let ahead = self.outlook.ahead(self.automaton, branch.state);
        junction.each_edge(
            ahead.next,
            self.ceiling.saturating_sub(branch.cost),
            |edge| {
                self.work += 1;
                match edge
                    .letter
                    .map(|letter| self.automaton.step_ranked(branch.state, letter))
                {
                    None => self.offer(Branch {
                        node: edge.to,
                        cost: branch.cost + edge.cost,
                        ..branch
                    }),
                    Some(Some(ranked)) => self.offer(branch.along(ranked, edge.to, edge.cost)),
                    Some(None) => {}
                }
            },
        );
        let least = branch.cost + junction.cheapest_slip;
        if least <= self.ceiling {
            let after_slip = &self.junctions[(branch.node + 1).min(self.lattice.end()) as usize];
            self.enqueue(
                Branch {
                    is_slipping: true,
                    ..branch
                },
                least + after_slip.least_to_come(ahead.ever),
            );
        }
    }

    fn slip(&mut self, branch: Branch) {
        let junction = &self.junctions[branch.node as usize];
        for ranked in self.automaton.ranked(branch.state) {
            self.work += 1;
            let slips = junction
                .common_slips(ranked.letter)
                .unwrap_or_else(|| self.lattice.slips(branch.node, ranked.letter));
            self.offer(branch.along(ranked, branch.node, slips.omitted));
            self.offer(branch.along(ranked, branch.node + 1, slips.replaced));
        }
    }
}
