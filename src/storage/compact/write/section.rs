//! Assembles a section in the compact layout: the header, which needs the addresses of states, and then the states.

use super::nodes::{NodeGraph, NodeId};
use super::states::EncodedStates;
use crate::automaton::{CountedDag, InitialState};
use crate::error::Result;
use crate::storage::compact::format::{Opcode, OpcodeTarget, POPULAR_COUNT_WIDTH, opcode_flags};
use crate::storage::encoded::EncodedAutomaton;
use crate::storage::primitives::write_le;

/// Encodes `automaton` in the compact layout.
pub(in crate::storage) fn write(automaton: &CountedDag) -> Result<EncodedAutomaton> {
    let states = EncodedStates::encode(NodeGraph::new(automaton))?;
    let mut bytes = header(&states);
    bytes.extend(states.reversed_bytes.iter().rev());

    let starts = automaton.starts().map(|start| InitialState {
        state: states.stored_id(start.state),
        word_count: start.word_count,
    });
    Ok(EncodedAutomaton {
        bytes,
        starts: starts.collect(),
        #[cfg(feature = "cli")]
        breakdown: states.breakdown,
    })
}

/// All the bytes that come before the states.
fn header(states: &EncodedStates) -> Vec<u8> {
    let address_width = states.address_width();
    let alphabet = &states.graph.alphabet;
    let mut bytes = vec![address_width as u8];
    bytes.extend(states.pointers.shares);
    alphabet.write(&mut bytes);

    let opcodes = &states.opcodes.opcodes;
    bytes.push(opcodes.len() as u8);
    for opcode in opcodes {
        bytes.push(flags_byte(opcode));
        write_le(&mut bytes, opcode.code.into(), alphabet.code_width());
        if let OpcodeTarget::Fixed(target) = opcode.target {
            write_le(&mut bytes, states.address(target), address_width);
        }
    }

    let popular_targets = &states.pointers.popular_targets;
    write_le(
        &mut bytes,
        popular_targets.len() as u64,
        POPULAR_COUNT_WIDTH,
    );
    for &target in popular_targets {
        write_le(&mut bytes, states.address(target), address_width);
    }
    bytes
}

/// The byte that starts the definition of `opcode` in the header.
fn flags_byte(opcode: &Opcode<NodeId>) -> u8 {
    let kind = match opcode.target {
        OpcodeTarget::Pointer => opcode_flags::KIND_POINTER,
        OpcodeTarget::Next => opcode_flags::KIND_NEXT,
        OpcodeTarget::Fixed(_) => opcode_flags::KIND_FIXED,
    };

    let mut flags = kind << opcode_flags::KIND_SHIFT;
    if opcode.is_last {
        flags |= opcode_flags::LAST;
    }
    if opcode.is_final {
        flags |= opcode_flags::FINAL;
    }
    flags
}
