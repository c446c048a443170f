//! Encodes the states, successors first, from the end of the section backwards.
//!
//! Every target then has its address before a pointer to it is needed, so one pass decides the length of each pointer.

use super::nodes::{CompactNode, ListTransition, NodeForm, NodeGraph, NodeId};
use super::opcodes::OpcodeTable;
use super::pointers::PointerCode;
use crate::automaton::{Automaton, Numbered, StateId};
use crate::error::{Error, Limit, Result};
use crate::storage::compact::format::{
    ARRAYS_MARKER, CODE_FOLLOWS, COUNT_WIDTH_BITS, COUNTED_LIST_MARKER, OpcodeTarget,
};
use crate::storage::encoded::SizeBreakdown;
use crate::storage::primitives::state_id::{self, PLACE_COUNT};
use crate::storage::primitives::{bytes_for, write_le, write_varint};

const SIZE_LIMIT: Limit = Limit::bytes("the compact layout needs", PLACE_COUNT as u64);

/// The bits of an opcode that a [`SizeBreakdown`] counts as flags: final, last and next.
const OPCODE_FLAG_BITS: u64 = 3;
/// The other bits of an opcode count as its letter.
const OPCODE_LETTER_BITS: u64 = 8 - OPCODE_FLAG_BITS;

/// The states of a graph as bytes, with the tables by which they are coded.
pub(super) struct EncodedStates<'a> {
    pub graph: NodeGraph<'a>,
    pub opcodes: OpcodeTable,
    pub pointers: PointerCode,
    /// The bytes, last first. Their number is therefore the address of what was written last.
    pub reversed_bytes: Vec<u8>,
    pub breakdown: SizeBreakdown,
    /// The address of each node that has been written.
    addresses: Vec<u64>,
}

impl<'a> EncodedStates<'a> {
    /// Chooses the tables for `graph`, and encodes all its nodes. Fails if they take more bytes than ids can address.
    pub fn encode(graph: NodeGraph<'a>) -> Result<Self> {
        let opcodes = OpcodeTable::choose(&graph);
        let pointers = PointerCode::choose(&graph, &opcodes);
        let mut states = Self {
            graph,
            opcodes,
            pointers,
            reversed_bytes: Vec::new(),
            breakdown: SizeBreakdown::default(),
            addresses: Vec::new(),
        };

        for id in states.graph.ids() {
            states.prepend_node(id);
        }
        if states.reversed_bytes.len() >= PLACE_COUNT {
            return Err(Error::over_limit(SIZE_LIMIT));
        }

        let popular_table_len = states.pointers.popular_targets.len() * states.address_width();
        states.breakdown.pointers += bits_in(popular_table_len);
        Ok(states)
    }

    /// The bytes that the highest address needs.
    pub fn address_width(&self) -> usize {
        bytes_for(self.current_address())
    }

    /// The address of a node that has been written.
    pub fn address(&self, node: NodeId) -> u64 {
        self.addresses[node.index()]
    }

    /// The id in the layout of a `state` of the automaton, whose node has been written.
    pub fn stored_id(&self, state: StateId) -> StateId {
        let address = self.address(self.graph.node_of(state));
        state_id::new(address as u32, self.graph.automaton.is_final(state))
    }

    /// The address of the byte that was written last, which in the file comes first.
    fn current_address(&self) -> u64 {
        self.reversed_bytes.len() as u64
    }

    /// Puts `bytes` before all that has been written.
    fn prepend(&mut self, bytes: &[u8]) {
        self.reversed_bytes.extend(bytes.iter().rev());
    }

    fn prepend_node(&mut self, id: NodeId) {
        let node = self.graph.node(id);
        match node.form {
            NodeForm::List => self.prepend_list(id),
            NodeForm::CountedList => {
                self.prepend_list(id);
                self.prepend_count(node.word_count);
            }
            NodeForm::Arrays => self.prepend_arrays(node),
        }

        // The node without transitions takes no bytes, and has address 0.
        let has_transitions = node.word_count > 0;
        let address = if has_transitions {
            self.current_address()
        } else {
            0
        };
        self.addresses.push(address);
    }

    fn prepend_count(&mut self, word_count: u64) {
        let mut bytes = vec![COUNTED_LIST_MARKER];
        write_varint(&mut bytes, word_count);
        self.prepend(&bytes);
        self.breakdown.counts += bits_in(bytes.len());
    }

    fn prepend_list(&mut self, id: NodeId) {
        let last_first: Vec<_> = self.graph.list_transitions(id).rev().collect();
        for transition in last_first {
            self.prepend_transition(transition);
        }
    }

    /// Writes the parts of a transition from last to first: pointer, code, opcode.
    fn prepend_transition(&mut self, transition: ListTransition) {
        let opcode = self.opcodes.best_for(transition);
        if opcode.target == OpcodeTarget::Pointer {
            self.prepend_pointer(transition.target);
        }

        if opcode.code == CODE_FOLLOWS {
            let code_width = self.graph.alphabet.code_width();
            self.prepend(&transition.letter_opcode.code.to_le_bytes()[..code_width]);
            self.breakdown.letters += bits_in(code_width);
        }

        self.reversed_bytes.push(self.opcodes.byte_of(opcode));
        self.breakdown.letters += OPCODE_LETTER_BITS;
        self.breakdown.flags += OPCODE_FLAG_BITS;
    }

    fn prepend_pointer(&mut self, target: NodeId) {
        let address = self.address(target);
        let Some(pointer) = self
            .pointers
            .encode(target, address, self.current_address())
        else {
            // The states are past `SIZE_LIMIT`, which is reported at the end.
            return;
        };
        self.prepend(&pointer.value.to_le_bytes()[..pointer.extra_bytes]);
        self.reversed_bytes.push(pointer.first_byte);
        self.breakdown.pointers += bits_in(1 + pointer.extra_bytes);
    }

    fn prepend_arrays(&mut self, node: CompactNode) {
        let automaton = self.graph.automaton;
        let alphabet = &self.graph.alphabet;
        let transitions: Vec<_> = automaton.ranked_transitions(node.state).collect();
        let target_ids = transitions
            .iter()
            .map(|transition| self.stored_id(transition.target).index() as u64);

        let code_width = alphabet.code_width();
        let id_width = bytes_for(target_ids.clone().max().unwrap_or(0));
        let count_width = bytes_for(node.word_count);
        let widths = (id_width << COUNT_WIDTH_BITS) | count_width;

        let mut bytes = vec![ARRAYS_MARKER, widths as u8];
        write_le(&mut bytes, transitions.len() as u64, code_width);
        for transition in &transitions {
            write_le(
                &mut bytes,
                alphabet.code(transition.letter).into(),
                code_width,
            );
        }
        for id in target_ids {
            write_le(&mut bytes, id, id_width);
        }
        let mut running_total = 0;
        for transition in &transitions {
            running_total += automaton.right_language_size(transition.target);
            write_le(&mut bytes, running_total, count_width);
        }
        self.prepend(&bytes);

        self.breakdown.letters += bits_in(transitions.len() * code_width);
        self.breakdown.pointers += bits_in(transitions.len() * id_width);
        self.breakdown.counts += bits_in(transitions.len() * count_width);
    }
}

/// The bits in `byte_count` bytes.
fn bits_in(byte_count: usize) -> u64 {
    8 * byte_count as u64
}
