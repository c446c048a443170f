//! The transitions in the order of storage, each with its address and the shortest pointer that it can have.
//!
//! This is where three techniques of Daciuk (2000) apply: the next flag, local pointers and indirect pointers.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::format::{FIRST_ADDRESS, NO_TRANSITIONS, RecordFormat, TargetPointer};
use super::options::DaciukOption::{IndirectPointers, LocalPointers, NextFlag, StopBit};
use super::options::DaciukOptions;
use super::placement::{BlockPosition, StatePlacement};
use crate::analysis::sizes::encoding::{CodedTransition, TransitionLists, label_bits};
use crate::storage::bits_for;

/// A state, as the index of its first record. It is `None` for the state that has no transitions.
pub(super) type FirstRecord = Option<usize>;

/// One stored transition.
#[derive(Clone, Copy)]
pub(super) struct TransitionRecord {
    pub transition: CodedTransition,
    pub target: FirstRecord,
    pub pointer: TargetPointer,
    /// Whether this is the last record of its block.
    pub ends_block: bool,
    /// The index of the record at which the state goes on after this one, if it ends in the tail of another.
    pub tail: Option<usize>,
}

impl TransitionRecord {
    /// The bits of the pointers to the target and to the tail.
    pub fn pointer_bits(&self, format: RecordFormat) -> u32 {
        let tail_bits = self.tail.map_or(0, |_| format.address_bits);
        format.pointer_bits(self.pointer) + tail_bits
    }
}

/// Everything about the vector that has to be decided before its first byte can be written.
pub(super) struct TransitionVector {
    pub format: RecordFormat,
    pub records: Vec<TransitionRecord>,
    /// The index of each state's first record, by the index of its list.
    pub starts: Vec<usize>,
    /// The targets that indirect pointers stand for, the most frequent first.
    pub frequent_targets: Vec<FirstRecord>,
    /// The address of each record, and last of all that of the end.
    addresses: Vec<usize>,
}

impl TransitionVector {
    pub fn new(lists: &TransitionLists, options: DaciukOptions) -> Self {
        let placement = StatePlacement::new(lists, options);

        let mut block_starts = vec![0; placement.blocks.len()];
        let mut record_count = 0;
        for &block in &placement.order {
            block_starts[block] = record_count;
            record_count += placement.blocks[block].transitions.len();
        }
        let index_of = |position: BlockPosition| block_starts[position.block] + position.offset;

        let counter_bits = if options.has(StopBit) {
            0
        } else {
            bits_for(lists.max_out_degree() as u64)
        };
        let mut vector = Self {
            format: RecordFormat {
                options,
                label_bits: label_bits(&lists.alphabet),
                counter_bits,
                address_bits: bits_for((FIRST_ADDRESS + record_count) as u64),
            },
            records: Vec::with_capacity(record_count),
            starts: placement.starts.iter().copied().map(index_of).collect(),
            frequent_targets: Vec::new(),
            addresses: Vec::new(),
        };
        for &block in &placement.order {
            let block = &placement.blocks[block];
            vector.push_block(&block.transitions, block.tail.map(index_of));
        }

        vector.widen_addresses();
        if options.has(LocalPointers) {
            vector.use_local_pointers();
        }
        if options.has(IndirectPointers) {
            vector.use_indirect_pointers();
        }
        vector.assign_addresses();
        vector
    }

    /// The address of the record at `index`. One past the last record is the end of the vector.
    pub fn address(&self, index: usize) -> usize {
        self.addresses[index]
    }

    pub fn state_address(&self, state: FirstRecord) -> usize {
        state.map_or(NO_TRANSITIONS, |index| self.address(index))
    }

    fn push_block(&mut self, transitions: &[CodedTransition], tail: Option<usize>) {
        for (offset, &transition) in transitions.iter().enumerate() {
            let target = transition.target.map(|list| self.starts[list.index()]);
            let is_target_next = target == Some(self.records.len() + 1);
            let pointer = if is_target_next && self.format.options.has(NextFlag) {
                TargetPointer::Next
            } else {
                TargetPointer::Full
            };

            let ends_block = offset + 1 == transitions.len();
            self.records.push(TransitionRecord {
                transition,
                target,
                pointer,
                ends_block,
                tail: if ends_block { tail } else { None },
            });
        }
    }

    /// Works out the addresses for the format and the pointers as they stand, and returns that of the end.
    fn assign_addresses(&mut self) -> usize {
        let unit = self.format.address_unit();
        let mut address = FIRST_ADDRESS;
        self.addresses.clear();
        for record in &self.records {
            self.addresses.push(address);
            address += self.format.record_bytes(record.pointer_bits(self.format)) / unit;
        }
        self.addresses.push(address);
        address
    }

    /// Wider addresses make a longer vector, so they are widened bit by bit until they reach its end.
    fn widen_addresses(&mut self) {
        while bits_for(self.assign_addresses() as u64) > self.format.address_bits {
            self.format.address_bits += 1;
        }
    }

    /// How many different values a short pointer has.
    fn short_pointer_range(&self) -> usize {
        1 << self.format.short_pointer_bits()
    }

    /// Shortening pointers only brings records closer, so a target that is within reach here stays within reach.
    fn use_local_pointers(&mut self) {
        let reach = self.short_pointer_range();
        for (index, record) in self.records.iter_mut().enumerate() {
            if record.pointer == TargetPointer::Full
                && let Some(target) = record.target
                && target > index
                && self.addresses[target] - self.addresses[index + 1] < reach
            {
                record.pointer = TargetPointer::Local;
            }
        }
    }

    /// Puts the most frequent targets of the remaining full pointers in a table.
    fn use_indirect_pointers(&mut self) {
        let mut uses = FxHashMap::<FirstRecord, u32>::default();
        for record in &self.records {
            if record.pointer == TargetPointer::Full {
                *uses.entry(record.target).or_default() += 1;
            }
        }

        // An entry in the table costs an address, and each use of it saves about a byte.
        uses.retain(|_, count| u8::BITS * *count > self.format.address_bits);
        let mut ranked: Vec<_> = uses.into_iter().collect();
        ranked.sort_unstable_by_key(|&(target, count)| (Reverse(count), target));
        ranked.truncate(self.short_pointer_range());
        self.frequent_targets = ranked.into_iter().map(|(target, _)| target).collect();

        let entries: FxHashMap<FirstRecord, usize> =
            self.frequent_targets.iter().copied().zip(0..).collect();
        for record in &mut self.records {
            if record.pointer == TargetPointer::Full
                && let Some(&entry) = entries.get(&record.target)
            {
                record.pointer = TargetPointer::Indirect(entry);
            }
        }
    }
}
