//! Decodes a state that is stored as a list of variable-length transitions.

use super::section::CompactSection;
use crate::automaton::StateId;
use crate::storage::compact::format::{
    AddressingMode, CODE_FOLLOWS, MAX_LIST_LEN, Opcode, OpcodeTarget,
};
use crate::storage::primitives::{read_le, state_id};

/// A transition of a list, decoded no further than is needed to compare its letter and step over it.
#[derive(Clone, Copy)]
pub(super) struct ScannedTransition<'a> {
    /// The code of its letter.
    pub code: u32,
    opcode: &'a Opcode<u32>,
    /// The offset of its pointer, if the opcode says that it has one.
    pointer_offset: usize,
    /// The offset just past the transition.
    end: usize,
}

impl CompactSection {
    /// The transitions of the list that starts at `offset`, in the order of their codes.
    #[inline(always)]
    pub fn scan_list(&self, offset: usize) -> impl Iterator<Item = ScannedTransition<'_>> {
        let mut next_offset = Some(offset);
        let transitions = std::iter::from_fn(move || {
            let transition = self.scan_transition(next_offset?)?;
            next_offset = (!transition.opcode.is_last).then_some(transition.end);
            Some(transition)
        });
        // Only a damaged file has a longer list.
        transitions.take(MAX_LIST_LEN)
    }

    #[inline(always)]
    fn scan_transition(&self, offset: usize) -> Option<ScannedTransition<'_>> {
        let opcode = &self.tables.opcodes[usize::from(*self.states.get(offset)?)];
        let mut code = opcode.code;
        let mut pointer_offset = offset + 1;
        if code == CODE_FOLLOWS {
            code = read_le(&self.states, pointer_offset, self.code_width) as u32;
            pointer_offset += self.code_width;
        }

        // The length is looked up even if there is no pointer, and then multiplied by 0. That saves a branch that no
        // processor could predict.
        let first_byte = self.states.get(pointer_offset).copied().unwrap_or(0);
        let class = self.tables.pointers[usize::from(first_byte)].class;
        let pointer_len = usize::from(1 + class.extra_bytes);
        let has_pointer = opcode.target == OpcodeTarget::Pointer;

        Some(ScannedTransition {
            code,
            opcode,
            pointer_offset,
            end: pointer_offset + pointer_len * usize::from(has_pointer),
        })
    }

    /// The state that `transition` leads to.
    #[inline(always)]
    pub fn target(&self, transition: ScannedTransition) -> StateId {
        let end_address = self.states.len().wrapping_sub(transition.end) as u64;
        let address = match transition.opcode.target {
            OpcodeTarget::Next => end_address,
            OpcodeTarget::Fixed(address) => address.into(),
            OpcodeTarget::Pointer => self.resolve_pointer(transition.pointer_offset, end_address),
        };
        state_id::new(address as u32, transition.opcode.is_final)
    }

    /// The address that the pointer at `offset` stands for. The pointer ends at `end_address`.
    #[inline(always)]
    fn resolve_pointer(&self, offset: usize, end_address: u64) -> u64 {
        let bytes = read_le(&self.states, offset, size_of::<u64>());
        let prefix = self.tables.pointers[usize::from(bytes as u8)];
        let extra_bits = prefix.class.extra_bits();
        let low_digits = (bytes >> u8::BITS) & ((1 << extra_bits) - 1);
        let value = (u64::from(prefix.top_digit) << extra_bits) | low_digits;

        match prefix.class.mode {
            // Addresses count from the end of the section, so a later byte has a lower address.
            AddressingMode::Local => end_address.wrapping_sub(value),
            AddressingMode::Indirect => {
                let width = self.address_width;
                read_le(&self.popular_targets, value as usize * width, width)
            }
            AddressingMode::Absolute => value,
        }
    }
}
