//! A* over pairs of a lattice node and a dictionary state, with a bucket queue.
//!
//! A hypothesis is a prefix of some words of the dictionary, with the node of the lattice that reading it leads to. It
//! is extended only by letters that both automata can read, so the search walks their intersection without building it.
//! Hypotheses are taken in the order of their cost so far plus a lower bound on the cost to come. That bound never
//! overestimates, so the words are found cheapest first.
//!
//! Three things differ from the textbook:
//!
//! - Many prefixes lead to one state, and each is the start of other words, so hypotheses are told apart by their
//!   prefix. A prefix is known by its length and the index of its first word, so no string is built on the way.
//! - Following the wildcard edges means listing all transitions of a state, which is slow and seldom needed. So that is
//!   queued as a step of its own, at the least that it can cost (partial expansion).
//! - Each node has a limit of its own, which grows along the query, as in a beam search.

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::bucket_queue::BucketQueue;
use super::indexed_node::{IndexedNode, index_nodes};
use super::lattice::{Lattice, LatticeEdge, LatticeNodeId};
use super::lookahead::Lookahead;
use crate::automaton::{Numbered, RankedTransition, StateId};
use crate::spelling::costs::Cost;

/// The most transitions that one search may try, which bounds its time. It then has the nearest words that there are,
/// though perhaps fewer than were asked for.
const MAX_TRANSITIONS_TRIED: usize = 250_000;

/// Room for this many hypotheses is reserved in the queue, so that most searches never grow it.
const QUEUE_CAPACITY: usize = 8192;

/// Room for this many is reserved in the closed set, for the same reason.
const CLOSED_SET_CAPACITY: usize = 3000;

/// A prefix of the dictionary, matched against the start of the query.
#[derive(Clone, Copy)]
struct Hypothesis {
    /// The index of the first word that has the prefix. If the prefix is a word, that is its own index.
    first_word: u64,
    /// The number of letters in the prefix.
    length: u32,
    /// The state of the dictionary that the prefix leads to.
    state: StateId,
    node: LatticeNodeId,
    /// The cost of the edits so far.
    cost: Cost,
    /// What is to be done when the hypothesis leaves the queue.
    next_step: ExpansionStep,
}

/// The two steps in which a hypothesis is expanded.
#[derive(Clone, Copy)]
enum ExpansionStep {
    /// Follow the edges that the lattice stores.
    StoredEdges,
    /// Follow the wildcard edges, for each letter that the dictionary offers.
    WildcardEdges,
}

/// What makes two hypotheses the same but for their cost: the prefix and the node.
#[derive(PartialEq, Eq, Hash)]
struct HypothesisKey {
    first_word: u64,
    length: u32,
    node: LatticeNodeId,
}

impl Hypothesis {
    #[inline]
    fn key(self) -> HypothesisKey {
        HypothesisKey {
            first_word: self.first_word,
            length: self.length,
            node: self.node,
        }
    }

    /// This hypothesis with one more letter, read by `transition` and by an edge to `node` that costs `edge_cost`.
    #[inline]
    fn extended(self, transition: RankedTransition, node: LatticeNodeId, edge_cost: Cost) -> Self {
        Self {
            // The counts of a damaged file may overflow, which must not panic.
            first_word: self.first_word.wrapping_add(transition.before),
            length: self.length + 1,
            state: transition.target,
            node,
            cost: self.cost + edge_cost,
            next_step: ExpansionStep::StoredEdges,
        }
    }
}

/// Calls `on_word` with the index and the edit cost of each word within `cost_limit` of the query, cheapest first.
///
/// `on_word` returns the highest cost that is still of interest.
pub(super) fn search(
    automaton: &impl Numbered,
    lookahead: &Lookahead,
    lattice: &Lattice,
    cost_limit: Cost,
    on_word: impl FnMut(u64, Cost) -> Cost,
) {
    let mut search = AStarSearch {
        automaton,
        lookahead,
        lattice,
        nodes: &index_nodes(lattice),
        end: lattice.end(),
        queue: BucketQueue::new(cost_limit, QUEUE_CAPACITY),
        current_priority: 0,
        cost_limit,
        closed: FxHashSet::with_capacity_and_hasher(CLOSED_SET_CAPACITY, FxBuildHasher),
        transitions_tried: 0,
    };
    search.offer(Hypothesis {
        first_word: 0,
        length: 0,
        state: automaton.root(),
        node: LatticeNodeId::START,
        cost: 0,
        next_step: ExpansionStep::StoredEdges,
    });
    search.run(on_word);
}

/// The state of one search.
struct AStarSearch<'a, A> {
    automaton: &'a A,
    lookahead: &'a Lookahead,
    lattice: &'a Lattice,
    /// The lattice's nodes, by their ids.
    nodes: &'a [IndexedNode<'a>],
    /// The node at which the whole query has been read.
    end: LatticeNodeId,
    /// The open set. The priority of a hypothesis is the least that a word found through it can cost.
    queue: BucketQueue<Hypothesis>,
    /// The bucket that is being emptied. All those below it are empty.
    current_priority: Cost,
    /// The highest cost of a word that is still wanted. It never rises.
    cost_limit: Cost,
    /// The hypotheses that have been expanded. One that comes up again costs no less than it did then.
    closed: FxHashSet<HypothesisKey>,
    transitions_tried: usize,
}

impl<A: Numbered> AStarSearch<'_, A> {
    #[inline]
    fn run(&mut self, mut on_word: impl FnMut(u64, Cost) -> Cost) {
        while self.current_priority <= self.cost_limit
            && self.transitions_tried < MAX_TRANSITIONS_TRIED
        {
            let Some(hypothesis) = self.queue.pop(self.current_priority) else {
                self.current_priority += 1;
                continue;
            };

            match hypothesis.next_step {
                ExpansionStep::WildcardEdges => self.follow_wildcard_edges(hypothesis),
                ExpansionStep::StoredEdges => {
                    if !self.closed.insert(hypothesis.key()) {
                        continue;
                    }
                    if hypothesis.node == self.end && self.automaton.is_final(hypothesis.state) {
                        let wanted = on_word(hypothesis.first_word, hypothesis.cost);
                        self.cost_limit = self.cost_limit.min(wanted);
                    }
                    self.follow_stored_edges(hypothesis);
                }
            }
        }
    }

    /// Offers what each stored edge makes of `hypothesis`, and queues the step that follows its wildcard edges.
    #[inline]
    fn follow_stored_edges(&mut self, hypothesis: Hypothesis) {
        let node = &self.nodes[hypothesis.node.index()];
        let ahead = self
            .lookahead
            .letters_ahead(self.automaton, hypothesis.state);
        let budget = self.cost_limit.saturating_sub(hypothesis.cost);
        node.for_each_edge(ahead.next, budget, |edge| {
            self.follow_edge(hypothesis, edge)
        });

        // A replacement leads to a node that allows more, but costs more than an omission by more than that.
        let cost_after_wildcard = hypothesis.cost + node.min_wildcard_cost;
        if cost_after_wildcard <= self.cost_limit.min(node.max_cost) {
            // A replacement gets past the query's next letter, so only those after it add to the bound.
            let next_node = &self.nodes[hypothesis.node.next().min(self.end).index()];
            let deferred = Hypothesis {
                next_step: ExpansionStep::WildcardEdges,
                ..hypothesis
            };
            self.enqueue(
                deferred,
                cost_after_wildcard + next_node.min_cost_to_end(ahead.anywhere),
            );
        }
    }

    /// Offers what `edge` makes of `hypothesis`, if the dictionary can read its letter too.
    #[inline(always)]
    fn follow_edge(&mut self, hypothesis: Hypothesis, edge: &LatticeEdge) {
        self.transitions_tried += 1;
        let Some(letter) = edge.letter else {
            self.offer(Hypothesis {
                node: edge.target,
                cost: hypothesis.cost + edge.cost,
                ..hypothesis
            });
            return;
        };
        if let Some(transition) = self.automaton.step_ranked(hypothesis.state, letter) {
            self.offer(hypothesis.extended(transition, edge.target, edge.cost));
        }
    }

    /// Offers each letter that the dictionary has next, both as one that was omitted and as one that was replaced.
    fn follow_wildcard_edges(&mut self, hypothesis: Hypothesis) {
        let node_id = hypothesis.node;
        let node = &self.nodes[node_id.index()];
        // Unlike a `for` loop, this has the iterator inlined.
        let automaton = self.automaton;
        automaton
            .ranked_transitions(hypothesis.state)
            .for_each(|transition| {
                self.transitions_tried += 1;
                let edge_costs = node
                    .cached_wildcard_costs(transition.letter)
                    .unwrap_or_else(|| {
                        self.lattice
                            .typing
                            .wildcard_costs(node_id.index(), transition.letter)
                    });
                self.offer(hypothesis.extended(transition, node_id, edge_costs.omitted));
                self.offer(hypothesis.extended(transition, node_id.next(), edge_costs.replaced));
            });
    }

    /// Estimates what `hypothesis` will cost in the end, and queues it unless that is too much.
    ///
    /// The estimate is the greater of two lower bounds: one on the next edge, and one on the letters to be skipped.
    #[inline(always)]
    fn offer(&mut self, hypothesis: Hypothesis) {
        // This also stops a replacement past the end of the query, whose node does not exist.
        if hypothesis.cost > self.cost_limit {
            return;
        }
        let node = &self.nodes[hypothesis.node.index()];
        if hypothesis.cost > node.max_cost {
            return;
        }
        let ahead = self
            .lookahead
            .letters_ahead(self.automaton, hypothesis.state);

        // `&` spares the branch that `&&` would take.
        let is_whole_word =
            (hypothesis.node == self.end) & self.automaton.is_final(hypothesis.state);
        let step_cost = if is_whole_word {
            0
        } else {
            node.min_step_cost(ahead.next)
        };

        // The second bound takes a loop, so it is worked out only if the first has not settled the matter.
        if hypothesis.cost + step_cost <= self.cost_limit {
            let cost_to_come = step_cost.max(node.min_cost_to_end(ahead.anywhere));
            self.enqueue(hypothesis, hypothesis.cost + cost_to_come);
        }
    }

    /// Queues `hypothesis`, unless `estimate`, the least that a word found through it can cost, is too much.
    #[inline]
    fn enqueue(&mut self, hypothesis: Hypothesis, estimate: Cost) {
        if estimate <= self.cost_limit {
            // An estimate may be lower than that of the parent, whose bound holds for its children too (pathmax).
            self.queue
                .push(estimate.max(self.current_priority), hypothesis);
        }
    }
}
