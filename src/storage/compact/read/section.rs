//! Opens a section in the compact layout, and expands its header into lookup tables.

use std::sync::Arc;

use bytes::Bytes;

use crate::error::{Error, Result};
use crate::storage::compact::format::{
    BYTE_VALUES, Opcode, OpcodeTarget, POINTER_CLASSES, POPULAR_COUNT_WIDTH, PointerClass,
    opcode_flags,
};
use crate::storage::primitives::{Alphabet, SectionReader};

/// Fills the table after the opcodes that the header defines. It matches no letter, and ends its list.
const UNDEFINED_OPCODE: Opcode<u32> = Opcode {
    code: u32::MAX,
    is_last: true,
    is_final: false,
    target: OpcodeTarget::Fixed(0),
};

/// The bytes of the states, with all that is needed to decode them. Clones share the bytes and the tables.
#[derive(Clone, Debug)]
pub(super) struct CompactSection {
    pub alphabet: Alphabet,
    pub tables: Arc<DecodingTables>,
    /// The addresses that indirect pointers stand for.
    pub popular_targets: Bytes,
    pub states: Bytes,
    /// The bytes of a letter's code.
    pub code_width: usize,
    /// The bytes of an address in the header.
    pub address_width: usize,
}

/// What each value of a first byte means.
#[derive(Debug)]
pub(super) struct DecodingTables {
    /// The meanings of the first byte of a transition.
    pub opcodes: [Opcode<u32>; BYTE_VALUES],
    /// The meanings of the first byte of a pointer.
    pub pointers: [PointerPrefix; BYTE_VALUES],
}

/// What the first byte of a pointer says.
#[derive(Clone, Copy, Debug)]
pub(super) struct PointerPrefix {
    pub class: PointerClass,
    /// The highest digit of the pointer's value, in base 256.
    pub top_digit: u8,
}

impl CompactSection {
    /// Reads and checks the header. The states are left unread.
    pub fn read(section: Bytes) -> Result<Self> {
        let mut reader = SectionReader::new(section);
        let address_width = reader.width()?;
        let pointers = read_pointer_prefixes(&mut reader)?;
        let alphabet = Alphabet::read(&mut reader)?;
        let code_width = alphabet.code_width();

        let opcode_count = usize::from(reader.byte()?);
        let mut opcodes = [UNDEFINED_OPCODE; BYTE_VALUES];
        for opcode in &mut opcodes[..opcode_count] {
            *opcode = read_opcode(&mut reader, code_width, address_width)?;
        }

        let popular_count = reader.number(POPULAR_COUNT_WIDTH)?;
        let popular_targets = reader.take(popular_count, address_width)?;
        Ok(Self {
            alphabet,
            tables: Arc::new(DecodingTables { opcodes, pointers }),
            popular_targets,
            states: reader.into_rest(),
            code_width,
            address_width,
        })
    }
}

/// Reads the share of each class of pointer, and lists what each first byte then means.
fn read_pointer_prefixes(reader: &mut SectionReader) -> Result<[PointerPrefix; BYTE_VALUES]> {
    let shares = reader.take(POINTER_CLASSES.len() as u64, 1)?;
    let mut prefixes = Vec::with_capacity(BYTE_VALUES);
    for (class, share) in POINTER_CLASSES.into_iter().zip(shares) {
        prefixes.extend((0..share).map(|top_digit| PointerPrefix { class, top_digit }));
    }
    prefixes
        .try_into()
        .map_err(|_| Error::damaged("the pointer classes do not add up"))
}

fn read_opcode(
    reader: &mut SectionReader,
    code_width: usize,
    address_width: usize,
) -> Result<Opcode<u32>> {
    let flags = reader.byte()?;
    let code = reader.number(code_width)? as u32;
    let target = match flags >> opcode_flags::KIND_SHIFT {
        opcode_flags::KIND_POINTER => OpcodeTarget::Pointer,
        opcode_flags::KIND_NEXT => OpcodeTarget::Next,
        opcode_flags::KIND_FIXED.. => OpcodeTarget::Fixed(reader.number(address_width)? as u32),
    };

    Ok(Opcode {
        code,
        is_last: flags & opcode_flags::LAST != 0,
        is_final: flags & opcode_flags::FINAL != 0,
        target,
    })
}
