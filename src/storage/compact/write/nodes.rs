//! The automaton with finality moved onto its transitions, and the choice of the form in which each node is stored.
//!
//! A *node* stands for all the states that have the same transitions, whether they are final or not.

use crate::automaton::{Automaton, CountedDag, StateId, Transition};
use crate::storage::compact::format::{
    MAX_LIST_LEN, MAX_RECOUNT_TRANSITIONS, Opcode, OpcodeTarget,
};
use crate::storage::primitives::Alphabet;

/// Arrays take about twice the bytes of a list, so they are spent on the nodes that this share of the words pass.
const BUSY_SHARE: f64 = 1.0 / 2500.0;
/// A node with fewer transitions is a list however busy it is, because a short list is quick to scan.
const MIN_ARRAYS_LEN: usize = 8;

/// Identifies a node of a [`NodeGraph`]. Nodes are numbered from 0, each after all of its successors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct NodeId(u32);

impl NodeId {
    /// The id as an index into a table of nodes.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// What is stored once for all the states that have the same transitions.
#[derive(Clone, Copy)]
pub(super) struct CompactNode {
    /// The first of those states.
    pub state: StateId,
    /// How many words take its transitions. The empty word of a final state is not among them.
    pub word_count: u64,
    pub form: NodeForm,
}

/// How a node is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum NodeForm {
    /// As its transitions, one after another.
    List,
    /// As its count of words, and then a list.
    CountedList,
    /// As parallel arrays of codes, targets and counts.
    Arrays,
}

/// A transition of a list, before its opcode is chosen.
#[derive(Clone, Copy)]
pub(super) struct ListTransition {
    /// The opcode that has the transition's letter and flags, and leaves the target to a pointer or to the next node.
    pub letter_opcode: Opcode<NodeId>,
    pub target: NodeId,
}

impl ListTransition {
    /// The opcode that has the target too, so that the whole transition takes one byte.
    pub fn fixed_opcode(self) -> Opcode<NodeId> {
        Opcode {
            target: OpcodeTarget::Fixed(self.target),
            ..self.letter_opcode
        }
    }
}

/// The nodes of an automaton, each with its form.
pub(super) struct NodeGraph<'a> {
    pub automaton: &'a CountedDag,
    pub alphabet: Alphabet,
    nodes: Vec<CompactNode>,
    /// The node of each state of the automaton.
    node_ids: Vec<NodeId>,
}

impl<'a> NodeGraph<'a> {
    /// Groups the states of `automaton` into nodes, and chooses their forms.
    pub fn new(automaton: &'a CountedDag) -> Self {
        let dag = &automaton.dag;
        let mut nodes = Vec::new();
        let mut node_ids = Vec::with_capacity(dag.state_count());
        for (state, first) in dag.states().zip(dag.first_with_same_transitions()) {
            if state == first {
                node_ids.push(NodeId(nodes.len() as u32));
                nodes.push(CompactNode {
                    state,
                    word_count: automaton.right_language_size(state)
                        - u64::from(dag.is_final(state)),
                    form: NodeForm::List,
                });
            } else {
                node_ids.push(node_ids[first.index()]);
            }
        }

        let mut graph = Self {
            automaton,
            alphabet: Alphabet::of(dag),
            nodes,
            node_ids,
        };
        graph.choose_arrays();
        graph.choose_counted_lists();
        graph
    }

    /// Every node, successors first.
    pub fn ids(&self) -> impl DoubleEndedIterator<Item = NodeId> + use<> {
        (0..self.nodes.len() as u32).map(NodeId)
    }

    pub fn node(&self, id: NodeId) -> CompactNode {
        self.nodes[id.index()]
    }

    /// The node that stands for `state`.
    pub fn node_of(&self, state: StateId) -> NodeId {
        self.node_ids[state.index()]
    }

    /// The transitions of the node `id`, as a list would store them.
    pub fn list_transitions(&self, id: NodeId) -> impl DoubleEndedIterator<Item = ListTransition> {
        let outgoing = self.outgoing(id);
        outgoing.iter().enumerate().map(move |(position, next)| {
            let target = self.node_of(next.target);
            let is_last = position + 1 == outgoing.len();
            // Nodes are written backwards, so the one numbered just before this one follows it in the file.
            let is_adjacent = is_last && target.index() + 1 == id.index();

            let letter_opcode = Opcode {
                code: self.alphabet.code(next.letter),
                is_last,
                is_final: self.automaton.is_final(next.target),
                target: if is_adjacent {
                    OpcodeTarget::Next
                } else {
                    OpcodeTarget::Pointer
                },
            };
            ListTransition {
                letter_opcode,
                target,
            }
        })
    }

    /// The transitions of all the nodes that are not arrays.
    pub fn all_list_transitions(&self) -> impl Iterator<Item = ListTransition> {
        self.ids()
            .filter(|&id| self.node(id).form != NodeForm::Arrays)
            .flat_map(|id| self.list_transitions(id))
    }

    fn outgoing(&self, id: NodeId) -> &'a [Transition] {
        self.automaton.dag.outgoing(self.node(id).state)
    }

    /// Makes arrays of the nodes that are too large for a list, or so busy that a scan would slow many lookups.
    fn choose_arrays(&mut self) {
        // For each node, the paths that lead to it, each divided by the number of words of its initial state. Times
        // the node's own count, that is the share of the words that pass through it.
        let mut path_weights = vec![0.0; self.nodes.len()];
        for start in self.automaton.starts() {
            path_weights[self.node_of(start.state).index()] += 1.0 / start.word_count.max(1) as f64;
        }

        for id in self.ids().rev() {
            let path_weight = path_weights[id.index()];
            let outgoing = self.outgoing(id);
            for transition in outgoing {
                path_weights[self.node_of(transition.target).index()] += path_weight;
            }

            let node = &mut self.nodes[id.index()];
            let is_busy = path_weight * node.word_count as f64 > BUSY_SHARE;
            if outgoing.len() > MAX_LIST_LEN || (is_busy && outgoing.len() >= MIN_ARRAYS_LEN) {
                node.form = NodeForm::Arrays;
            }
        }
    }

    /// Stores the count of each list that numbering needs, unless the reader can add it up from a few transitions.
    fn choose_counted_lists(&mut self) {
        let is_count_needed = self.needed_counts();

        // For each node, how many transitions the reader must read to learn its count.
        let mut recount_costs: Vec<usize> = Vec::with_capacity(self.nodes.len());
        for id in self.ids() {
            let cost: usize = self
                .outgoing(id)
                .iter()
                .map(|transition| 1 + recount_costs[self.node_of(transition.target).index()])
                .sum();

            let form = &mut self.nodes[id.index()].form;
            let is_too_slow = cost > MAX_RECOUNT_TRANSITIONS;
            if *form == NodeForm::List && is_count_needed[id.index()] && is_too_slow {
                *form = NodeForm::CountedList;
            }
            recount_costs.push(match form {
                // All costs that are too high are alike, and the cap keeps their sums from overflowing.
                NodeForm::List => cost.min(MAX_RECOUNT_TRANSITIONS + 1),
                NodeForm::CountedList | NodeForm::Arrays => 0,
            });
        }
    }

    /// For each node, whether numbering needs its count: whether some list has a transition after one that leads to it.
    fn needed_counts(&self) -> Vec<bool> {
        let mut is_needed = vec![false; self.nodes.len()];
        for id in self.ids() {
            if self.node(id).form == NodeForm::List
                && let Some((_last, earlier)) = self.outgoing(id).split_last()
            {
                for transition in earlier {
                    is_needed[self.node_of(transition.target).index()] = true;
                }
            }
        }
        is_needed
    }
}
