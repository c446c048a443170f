//! Decides where each state goes in the vector: on its own, inside a larger state, or ending in the tail of another.
//!
//! These are the subsections of Daciuk (2000) on transition sharing, on tails of states and on changing the order of
//! transitions. Placement is greedy, with the largest states first.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::options::DaciukOption::{NextFlag, Reordering, SharedTransitions, StopBit, Tails};
use super::options::DaciukOptions;
use crate::analysis::sizes::binary::BinaryAutomaton;
use crate::analysis::sizes::encoding::{CodedTransition, ListIndex, TransitionLists};

/// A tail of one transition would save no more than its pointer costs.
const MIN_TAIL_LENGTH: usize = 2;

/// The place of one transition in a [`StatePlacement`].
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct BlockPosition {
    /// An index into [`StatePlacement::blocks`].
    pub block: usize,
    /// An index into the transitions of that block.
    pub offset: usize,
}

/// The transitions that one state stores for itself, one after another.
pub(super) struct TransitionBlock {
    pub transitions: Vec<CodedTransition>,
    /// Where the rest of the state's transitions are, if it ends in the tail of another.
    pub tail: Option<BlockPosition>,
    /// Whether another state uses some of these transitions, so that their order must not change.
    is_pinned: bool,
}

/// Where every state is stored.
pub(super) struct StatePlacement {
    pub blocks: Vec<TransitionBlock>,
    /// The first transition of each state, by the index of its list.
    pub starts: Vec<BlockPosition>,
    /// The indexes of the blocks, in the order in which they are stored.
    pub order: Vec<usize>,
}

impl StatePlacement {
    pub fn new(lists: &TransitionLists, options: DaciukOptions) -> Self {
        let is_sharing = options.has_any(&[SharedTransitions, Tails]);
        let folded;
        let states = if is_sharing && options.has(Reordering) {
            // Folding finds an order in which the transitions that a state can share come last.
            folded = BinaryAutomaton::folded(lists).transition_lists();
            &folded
        } else {
            &lists.lists
        };
        let mut suffixes = SuffixTrie::default();
        if is_sharing {
            for transitions in states {
                suffixes.insert(transitions);
            }
        }

        let mut placement = Self {
            blocks: Vec::new(),
            starts: vec![BlockPosition::default(); states.len()],
            order: Vec::new(),
        };
        let mut largest_first: Vec<usize> = (0..states.len()).collect();
        largest_first.sort_by_key(|&state| Reverse(states[state].len()));
        for state in largest_first {
            placement.starts[state] = placement.place(&states[state], &mut suffixes, options);
        }

        placement.order_blocks(lists.root(), options);
        placement
    }

    /// Stores a state with as few new transitions as `options` allow, and returns where it starts.
    fn place(
        &mut self,
        transitions: &[CodedTransition],
        suffixes: &mut SuffixTrie,
        options: DaciukOptions,
    ) -> BlockPosition {
        // Element `k` is where the last `k + 1` transitions are already stored, if they are.
        let stored = suffixes.positions(transitions);
        if options.has(SharedTransitions)
            && let Some(start) = stored[transitions.len() - 1]
        {
            self.blocks[start.block].is_pinned = true;
            return start;
        }

        let mut tail = None;
        let mut own_count = transitions.len();
        if options.has(Tails) {
            for length in (MIN_TAIL_LENGTH..transitions.len()).rev() {
                if let Some(start) = stored[length - 1] {
                    self.blocks[start.block].is_pinned = true;
                    tail = Some(start);
                    own_count -= length;
                    break;
                }
            }
        }

        let block = self.blocks.len();
        self.blocks.push(TransitionBlock {
            transitions: transitions[..own_count].to_vec(),
            tail,
            is_pinned: false,
        });

        // With a stop bit, a state must end where its host does. With a counter, it may end anywhere inside it.
        let first_end = if options.has(StopBit) {
            transitions.len()
        } else {
            1
        };
        for end in first_end..=transitions.len() {
            suffixes.record_positions(&transitions[..end], block, own_count);
        }
        BlockPosition { block, offset: 0 }
    }

    /// Orders the blocks depth first, so that a block is followed by the target of its last transition if it can be.
    fn order_blocks(&mut self, root: Option<ListIndex>, options: DaciukOptions) {
        let may_reorder = options.has(Reordering) && options.has(NextFlag);
        let mut is_ordered = vec![false; self.blocks.len()];

        // The search follows only transitions to the start of a block, so each block is also a root of it.
        let mut pending: Vec<usize> = (0..self.blocks.len()).collect();
        pending.extend(root.map(|root| self.starts[root.index()].block));
        while let Some(index) = pending.pop() {
            if is_ordered[index] {
                continue;
            }
            is_ordered[index] = true;
            self.order.push(index);

            // The block that starts with the target of a transition, if it is still free to come next.
            let free_successor = |transition: &CodedTransition| {
                let start = self.starts[transition.target?.index()];
                (start.offset == 0 && !is_ordered[start.block]).then_some(start.block)
            };

            let block = &mut self.blocks[index];
            if may_reorder
                && !block.is_pinned
                && let Some(offset) = block
                    .transitions
                    .iter()
                    .rposition(|it| free_successor(it).is_some())
            {
                // Only the last transition can do without a pointer, so this one moves there.
                block.transitions[offset..].rotate_left(1);
            }
            pending.extend(block.transitions.iter().filter_map(free_successor));
        }
    }
}

/// Identifies a distinct run of transitions that ends some state's list.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct SuffixId(usize);

/// A run of transitions, as its first transition and the run after that.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct SuffixKey {
    first: CodedTransition,
    rest: Option<SuffixId>,
}

/// A trie of the states' lists read backwards, which remembers where each suffix of a list was first stored.
#[derive(Default)]
struct SuffixTrie {
    ids: FxHashMap<SuffixKey, SuffixId>,
    /// For each id, where that suffix starts in the vector, once it is stored.
    starts: Vec<Option<BlockPosition>>,
}

impl SuffixTrie {
    /// Adds every suffix of `transitions`.
    fn insert(&mut self, transitions: &[CodedTransition]) {
        let mut rest = None;
        for &first in transitions.iter().rev() {
            let id = *self
                .ids
                .entry(SuffixKey { first, rest })
                .or_insert_with(|| {
                    self.starts.push(None);
                    SuffixId(self.starts.len() - 1)
                });
            rest = Some(id);
        }
    }

    /// Where each suffix of `transitions` is stored, the shortest first. It stops at the first that is not in the trie.
    fn positions(&self, transitions: &[CodedTransition]) -> Vec<Option<BlockPosition>> {
        let mut positions = Vec::new();
        let mut rest = None;
        for &first in transitions.iter().rev() {
            let Some(&id) = self.ids.get(&SuffixKey { first, rest }) else {
                break;
            };
            positions.push(self.starts[id.0]);
            rest = Some(id);
        }
        positions
    }

    /// Records the suffixes of `transitions` that start in `block`, which holds the first `own_count` of them.
    fn record_positions(
        &mut self,
        transitions: &[CodedTransition],
        block: usize,
        own_count: usize,
    ) {
        let mut rest = None;
        for (offset, &first) in transitions.iter().enumerate().rev() {
            let Some(&id) = self.ids.get(&SuffixKey { first, rest }) else {
                break;
            };
            if offset < own_count {
                self.starts[id.0].get_or_insert(BlockPosition { block, offset });
            }
            rest = Some(id);
        }
    }
}
