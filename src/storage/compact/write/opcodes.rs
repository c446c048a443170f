//! Chooses the table of opcodes: greedy dictionary coding of the most common transitions.
//!
//! Each use of an opcode saves about a byte: that of the letter, or for a fixed target that of the pointer.

use rustc_hash::FxHashMap;

use super::frequency::most_used;
use super::nodes::{ListTransition, NodeGraph, NodeId};
use crate::storage::compact::format::{CODE_FOLLOWS, COUNTED_LIST_MARKER, Opcode, OpcodeTarget};

/// Every byte below the markers can be an opcode.
const MAX_OPCODES: usize = COUNTED_LIST_MARKER as usize;

/// An entry in the table pays for itself from this many uses.
const MIN_OPCODE_USES: u32 = 8;

/// The opcodes of one automaton.
pub(super) struct OpcodeTable {
    /// The opcodes, in the order of the bytes that stand for them.
    pub opcodes: Vec<Opcode<NodeId>>,
    bytes: FxHashMap<Opcode<NodeId>, u8>,
}

impl OpcodeTable {
    /// Chooses the opcodes that save the most bytes in the lists of `graph`.
    pub fn choose(graph: &NodeGraph) -> Self {
        let mut opcodes = fallback_opcodes();
        let room = MAX_OPCODES - opcodes.len();
        let mut uses = count_uses(graph);

        // A fixed opcode that is likely to be chosen takes its uses away from the one that has only its letter.
        for opcode in most_used(&uses, MIN_OPCODE_USES, room) {
            if let OpcodeTarget::Fixed(_) = opcode.target {
                let taken = uses[&opcode];
                let letter_opcode = Opcode {
                    target: OpcodeTarget::Pointer,
                    ..opcode
                };
                uses.entry(letter_opcode).and_modify(|left| *left -= taken);
            }
        }
        opcodes.extend(most_used(&uses, MIN_OPCODE_USES, room));

        let bytes = opcodes.iter().copied().zip(0..=u8::MAX).collect();
        Self { opcodes, bytes }
    }

    /// The opcode in the table that leaves the least of `transition` to be written.
    pub fn best_for(&self, transition: ListTransition) -> Opcode<NodeId> {
        let fallback = Opcode {
            code: CODE_FOLLOWS,
            ..transition.letter_opcode
        };
        [transition.fixed_opcode(), transition.letter_opcode]
            .into_iter()
            .find(|opcode| self.bytes.contains_key(opcode))
            .unwrap_or(fallback)
    }

    /// The byte that stands for `opcode`, which must be in the table.
    pub fn byte_of(&self, opcode: Opcode<NodeId>) -> u8 {
        self.bytes[&opcode]
    }
}

/// The opcodes that every table starts with. They have no letter, and between them can write any transition.
fn fallback_opcodes() -> Vec<Opcode<NodeId>> {
    let mut opcodes = Vec::new();
    // Only the last transition of a list can be followed by its target.
    for (is_last, target) in [
        (false, OpcodeTarget::Pointer),
        (true, OpcodeTarget::Pointer),
        (true, OpcodeTarget::Next),
    ] {
        for is_final in [false, true] {
            opcodes.push(Opcode {
                code: CODE_FOLLOWS,
                is_last,
                is_final,
                target,
            });
        }
    }
    opcodes
}

/// How many transitions each candidate opcode could write.
fn count_uses(graph: &NodeGraph) -> FxHashMap<Opcode<NodeId>, u32> {
    let in_degrees = graph.automaton.dag.in_degrees();
    let mut uses = FxHashMap::default();
    for transition in graph.all_list_transitions() {
        *uses.entry(transition.letter_opcode).or_default() += 1;

        // Leaving out the targets that few transitions enter keeps the map small.
        let target_state = graph.node(transition.target).state;
        let is_common_target = in_degrees[target_state.index()] >= MIN_OPCODE_USES;
        if is_common_target && transition.letter_opcode.target == OpcodeTarget::Pointer {
            *uses.entry(transition.fixed_opcode()).or_default() += 1;
        }
    }
    uses
}
