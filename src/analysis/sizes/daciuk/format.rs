//! The fields of a record, which is one stored transition.
//!
//! A record takes whole bytes. It has a label, a flag for each of [`FLAG_OPTIONS`] that is on, the counter of the
//! target's transitions if there is no stop bit, a pointer to the target, and a pointer to a tail if it has one.

use super::options::DaciukOption::{
    FinalTransitions, IndirectPointers, LocalPointers, NextFlag, StopBit, Tails,
};
use super::options::{DaciukOption, DaciukOptions};
use crate::analysis::sizes::encoding::WordEnd;

/// The options that each put a flag in every record, in the order of those flags.
pub(super) const FLAG_OPTIONS: [DaciukOption; 6] = [
    FinalTransitions,
    StopBit,
    Tails,
    NextFlag,
    LocalPointers,
    IndirectPointers,
];

/// The address of the state that has no transitions.
pub(super) const NO_TRANSITIONS: usize = 0;
/// The address of the first record.
pub(super) const FIRST_ADDRESS: usize = 1;

/// The width of the header's field for the length of the table of indirect pointers.
pub(super) const TABLE_LENGTH_BITS: u32 = 24;

/// A short pointer with fewer bits than this would reach almost nothing.
const MIN_SHORT_POINTER_BITS: u32 = 3;
/// A short pointer has at least this many bits, unless its record would then be as long as one with a full pointer.
const PREFERRED_SHORT_POINTER_BITS: u32 = 7;

/// How a record gives its target.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum TargetPointer {
    /// By its address.
    Full,
    /// By nothing, because the target is the next record.
    Next,
    /// By its distance from the end of the record.
    Local,
    /// By this index into the table of the most frequent targets.
    Indirect(usize),
}

/// The options, and the widths of the fields that depend on the automaton.
#[derive(Clone, Copy)]
pub(super) struct RecordFormat {
    pub options: DaciukOptions,
    pub label_bits: u32,
    /// This is 0 if the stop bit replaces the counter.
    pub counter_bits: u32,
    /// The width of a full pointer.
    pub address_bits: u32,
}

impl RecordFormat {
    pub fn flag_bits(self) -> u32 {
        FLAG_OPTIONS
            .iter()
            .filter(|&&option| self.options.has(option))
            .count() as u32
    }

    /// The bits of the fields that come before the pointers.
    fn fixed_bits(self) -> u32 {
        self.label_bits + self.flag_bits() + self.counter_bits
    }

    /// The width of a local or an indirect pointer. It fills its record's last byte, and saves a byte if it can.
    pub fn short_pointer_bits(self) -> u32 {
        let fixed_bits = self.fixed_bits();
        let preferred_record = (fixed_bits + PREFERRED_SHORT_POINTER_BITS).next_multiple_of(8);
        let full_record = (fixed_bits + self.address_bits).next_multiple_of(8);

        let record_bits = preferred_record.min(full_record - 8);
        record_bits
            .saturating_sub(fixed_bits)
            .max(MIN_SHORT_POINTER_BITS)
    }

    pub fn pointer_bits(self, pointer: TargetPointer) -> u32 {
        match pointer {
            TargetPointer::Full => self.address_bits,
            TargetPointer::Next => 0,
            TargetPointer::Local | TargetPointer::Indirect(_) => self.short_pointer_bits(),
        }
    }

    /// The size of a record whose pointers together take `pointer_bits`.
    pub fn record_bytes(self, pointer_bits: u32) -> usize {
        (self.fixed_bits() + pointer_bits).div_ceil(8) as usize
    }

    /// The bytes from one address to the next. Addresses count records if all have one size, and bytes if not.
    pub fn address_unit(self) -> usize {
        if self
            .options
            .has_any(&[NextFlag, Tails, LocalPointers, IndirectPointers])
        {
            1
        } else {
            self.record_bytes(self.address_bits)
        }
    }
}

/// How the end of a word is marked under `options`.
pub(super) fn word_end(options: DaciukOptions) -> WordEnd {
    if options.has(FinalTransitions) {
        WordEnd::FinalTransition
    } else {
        WordEnd::Terminator
    }
}
