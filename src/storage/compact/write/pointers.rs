//! Chooses the variable-length code of pointers: the popular targets, and each class's share of the first byte.

use rustc_hash::FxHashMap;

use super::frequency::most_used;
use super::nodes::{NodeGraph, NodeId};
use super::opcodes::OpcodeTable;
use crate::storage::compact::format::{
    AddressingMode, BYTE_VALUES, OpcodeTarget, POINTER_CLASSES, PointerShares,
};

/// An entry in the table of popular targets pays for itself from this many uses.
const MIN_POPULAR_USES: u32 = 4;

/// A generous guess at the bytes of a transition, to estimate the highest address before any is known.
const ESTIMATED_TRANSITION_BYTES: usize = 3;

/// The share of two-byte local pointers, which lets them reach 3 KB ahead.
const LOCAL_2_SHARE: usize = 12;
/// The largest share of two-byte indirect pointers, which bounds the number of popular targets.
const MAX_INDIRECT_2_SHARE: usize = 64;
/// The largest share of three-byte absolute pointers, which lets them reach 4 MB.
const MAX_ABSOLUTE_3_SHARE: usize = 64;
/// The largest share of four-byte absolute pointers, which lets them reach 256 MB.
const MAX_ABSOLUTE_4_SHARE: usize = 16;
/// One value is enough for five-byte absolute pointers to reach every address.
const ABSOLUTE_5_SHARE: usize = 1;

/// How the pointers of one automaton are written.
pub(super) struct PointerCode {
    pub shares: PointerShares,
    /// The targets that indirect pointers reach, most used first.
    pub popular_targets: Vec<NodeId>,
    /// The index of each node in `popular_targets`.
    popular_indexes: FxHashMap<NodeId, u32>,
}

/// A pointer as it is written.
pub(super) struct EncodedPointer {
    pub first_byte: u8,
    /// The value, whose low `extra_bytes` bytes follow the first byte.
    pub value: u64,
    pub extra_bytes: usize,
}

impl PointerCode {
    /// Chooses a code for the pointers that the lists of `graph` still need with these `opcodes`.
    pub fn choose(graph: &NodeGraph, opcodes: &OpcodeTable) -> Self {
        let mut uses = FxHashMap::default();
        for transition in graph.all_list_transitions() {
            if opcodes.best_for(transition).target == OpcodeTarget::Pointer {
                *uses.entry(transition.target).or_default() += 1;
            }
        }
        let max_popular = MAX_INDIRECT_2_SHARE * BYTE_VALUES;
        let popular_targets = most_used(&uses, MIN_POPULAR_USES, max_popular);

        let transition_count = graph.automaton.dag.all_transitions().len();
        Self {
            shares: choose_shares(transition_count, popular_targets.len()),
            popular_indexes: popular_targets.iter().copied().zip(0..).collect(),
            popular_targets,
        }
    }

    /// The shortest pointer to `target`, which is at `address`, for a pointer that ends at `end_address`.
    ///
    /// There is none only if the address is beyond the limit of the layout.
    pub fn encode(&self, target: NodeId, address: u64, end_address: u64) -> Option<EncodedPointer> {
        let mut class_start = 0;
        for (class, share) in POINTER_CLASSES.into_iter().zip(self.shares.map(u64::from)) {
            let value = match class.mode {
                AddressingMode::Local => Some(end_address - address),
                AddressingMode::Indirect => {
                    self.popular_indexes.get(&target).copied().map(u64::from)
                }
                AddressingMode::Absolute => Some(address),
            };
            if let Some(value) = value {
                let top_digit = value >> class.extra_bits();
                if top_digit < share {
                    return Some(EncodedPointer {
                        first_byte: (class_start + top_digit) as u8,
                        value,
                        extra_bytes: class.extra_bytes.into(),
                    });
                }
            }
            class_start += share;
        }
        None
    }
}

/// Shares out the values of a pointer's first byte. The number in each name is the bytes of such a pointer.
fn choose_shares(transition_count: usize, popular_count: usize) -> PointerShares {
    // The longer classes get what they need to reach their targets.
    let estimated_size = ESTIMATED_TRANSITION_BYTES * transition_count;
    let indirect_2 = popular_count.div_ceil(BYTE_VALUES);
    let absolute_3 = estimated_size
        .div_ceil(BYTE_VALUES.pow(2))
        .min(MAX_ABSOLUTE_3_SHARE);
    let absolute_4 = (estimated_size / BYTE_VALUES.pow(3) + 1).min(MAX_ABSOLUTE_4_SHARE);
    let longer = LOCAL_2_SHARE + indirect_2 + absolute_3 + absolute_4 + ABSOLUTE_5_SHARE;

    // One-byte pointers get the rest, and up to two thirds of that goes to the most popular targets.
    let rest = BYTE_VALUES - longer;
    let indirect_1 = (rest * 2 / 3).min(popular_count);
    let local_1 = rest - indirect_1;

    let shares = [
        local_1,
        indirect_1,
        LOCAL_2_SHARE,
        indirect_2,
        absolute_3,
        absolute_4,
        ABSOLUTE_5_SHARE,
    ];
    shares.map(|share| share as u8)
}
