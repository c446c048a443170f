//! Where each state goes in Daciuk's (2000) vector of transitions: on its own, inside another, or ending in another.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::options::{DaciukOption, DaciukOptions};
use crate::analysis::sizes::binary::BinaryAutomaton;
use crate::analysis::sizes::encoding::{CodedTransition, TransitionLists};

/// A transition of a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Place {
    pub block: usize,
    pub offset: usize,
}

/// Transitions that are stored together.
pub(super) struct Block {
    pub arcs: Vec<CodedTransition>,
    /// Where the state goes on.
    pub tail: Option<Place>,
    /// Whether another state relies on the order of the transitions.
    is_pinned: bool,
}

pub(super) struct Plan {
    pub blocks: Vec<Block>,
    /// Where each list starts.
    pub starts: Vec<Place>,
    /// The blocks as they are stored.
    pub order: Vec<usize>,
}

/// Numbers each distinct run of transitions that ends some list.
#[derive(Default)]
struct Runs(FxHashMap<(CodedTransition, Option<usize>), usize>);

impl Runs {
    /// The numbers of the runs that end `arcs`, shortest first, as far as they are known.
    fn ending(&self, arcs: &[CodedTransition]) -> impl Iterator<Item = usize> {
        arcs.iter().rev().scan(None, |run, &arc| {
            *run = self.0.get(&(arc, *run)).copied();
            *run
        })
    }

    fn add(&mut self, arcs: &[CodedTransition]) {
        arcs.iter().rev().fold(None, |run, &arc| {
            let next = self.0.len();
            Some(*self.0.entry((arc, run)).or_insert(next))
        });
    }
}

impl Plan {
    pub fn new(lists: &TransitionLists, options: DaciukOptions) -> Self {
        let is_sharing =
            options.has(DaciukOption::SharedTransitions) || options.has(DaciukOption::Tails);
        // Folding finds the order in which a subset of a state's transitions comes last.
        let ordered = if is_sharing && options.has(DaciukOption::Reordering) {
            BinaryAutomaton::folded(lists).lists()
        } else {
            lists.lists.clone()
        };
        let mut runs = Runs::default();
        for list in ordered.iter().filter(|_| is_sharing) {
            runs.add(list);
        }
        let mut homes: Vec<Option<Place>> = vec![None; runs.0.len()];
        let mut largest_first: Vec<usize> = (0..ordered.len()).collect();
        largest_first.sort_by_key(|&list| Reverse(ordered[list].len()));

        let mut plan = Self {
            blocks: Vec::new(),
            starts: vec![
                Place {
                    block: 0,
                    offset: 0
                };
                ordered.len()
            ],
            order: Vec::new(),
        };
        for list in largest_first {
            let arcs = &ordered[list];
            let stored: Vec<Option<Place>> = runs.ending(arcs).map(|run| homes[run]).collect();
            if let Some(&Some(home)) = stored
                .last()
                .filter(|_| options.has(DaciukOption::SharedTransitions))
            {
                (plan.starts[list], plan.blocks[home.block].is_pinned) = (home, true);
                continue;
            }
            // A tail of one transition would save no more than its pointer costs.
            let tail = (2..arcs.len())
                .rev()
                .filter(|_| options.has(DaciukOption::Tails))
                .find_map(|length| Some((length, stored[length - 1]?)));
            let (own, block) = (
                arcs.len() - tail.map_or(0, |tail| tail.0),
                plan.blocks.len(),
            );
            if let Some((_, home)) = &tail {
                plan.blocks[home.block].is_pinned = true;
            }
            plan.blocks.push(Block {
                arcs: arcs[..own].to_vec(),
                tail: tail.map(|tail| tail.1),
                is_pinned: false,
            });
            plan.starts[list] = Place { block, offset: 0 };
            // With a stop bit a state must end where its host does. With a counter it may end anywhere.
            for end in if options.has(DaciukOption::StopBit) {
                arcs.len()
            } else {
                1
            }..=arcs.len()
            {
                for (run, offset) in runs
                    .ending(&arcs[..end])
                    .zip((0..end).rev())
                    .filter(|&(_, offset)| offset < own)
                {
                    homes[run].get_or_insert(Place { block, offset });
                }
            }
        }
        plan.arrange(lists, options);
        plan
    }

    /// Orders the blocks depth first, so that a block is followed by the target of its last transition if it can be.
    fn arrange(&mut self, lists: &TransitionLists, options: DaciukOptions) {
        let mut is_placed = vec![false; self.blocks.len()];
        let mut pending: Vec<usize> = (0..self.blocks.len())
            .chain(lists.root().map(|root| self.starts[root].block))
            .collect();
        while let Some(at) = pending.pop() {
            if std::mem::replace(&mut is_placed[at], true) {
                continue;
            }
            self.order.push(at);
            let block = &mut self.blocks[at];
            let start = |arc: &CodedTransition| {
                arc.target
                    .map(|list| self.starts[list as usize])
                    .filter(|start| start.offset == 0 && !is_placed[start.block])
            };
            if options.has(DaciukOption::Reordering)
                && options.has(DaciukOption::NextFlag)
                && !block.is_pinned
            {
                let movable = block.arcs.iter().rposition(|arc| start(arc).is_some());
                if let Some(at) = movable {
                    block.arcs[at..].rotate_left(1);
                }
            }
            pending.extend(block.arcs.iter().filter_map(start).map(|start| start.block));
        }
    }
}
