//! What the reader and the writer of the compact layout agree on: markers, opcodes and classes of pointer.

use crate::storage::primitives::NO_CODE;

/// How many values a byte has. Tables that are indexed by a byte have this length, and so need no bounds check.
pub(super) const BYTE_VALUES: usize = 256;

/// The first byte of a state that is stored as parallel arrays.
pub(super) const ARRAYS_MARKER: u8 = 255;
/// The first byte of a list that has its count of words before its transitions. Any lower byte is an opcode.
pub(super) const COUNTED_LIST_MARKER: u8 = 254;

/// The byte after [`ARRAYS_MARKER`] has the width of a count in this many low bits, and that of an id above them.
pub(super) const COUNT_WIDTH_BITS: u32 = 4;

/// The most transitions that a list has.
pub(super) const MAX_LIST_LEN: usize = 48;
/// The most transitions that are read to add up a count of words that is not stored.
pub(super) const MAX_RECOUNT_TRANSITIONS: usize = 12;

/// The bytes of the header's field that holds the number of popular targets.
pub(super) const POPULAR_COUNT_WIDTH: usize = 2;

/// The code of an opcode that serves any letter. The transition then has its own code after the opcode.
pub(super) const CODE_FOLLOWS: u32 = NO_CODE;

/// The byte that starts each opcode in the header: `kind × 4 + last × 2 + final`.
pub(super) mod opcode_flags {
    /// Set if the target is final.
    pub const FINAL: u8 = 0b01;
    /// Set if the transition is the last of its list.
    pub const LAST: u8 = 0b10;
    /// The bits from here up hold the kind of target, which is one of the following.
    pub const KIND_SHIFT: u32 = 2;
    pub const KIND_POINTER: u8 = 0;
    pub const KIND_NEXT: u8 = 1;
    pub const KIND_FIXED: u8 = 2;
}

/// What the first byte of a transition stands for. `T` names a state: the reader uses its address, the writer its node.
///
/// The writer breaks ties by the derived order, so to reorder the fields changes the bytes of the files it writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Opcode<T> {
    /// The code of the letter, or [`CODE_FOLLOWS`].
    pub code: u32,
    /// Whether the transition is the last of its list. This is the stop bit.
    pub is_last: bool,
    /// Whether the target is final.
    pub is_final: bool,
    pub target: OpcodeTarget<T>,
}

/// How an opcode gives the target of its transition. The order of the variants breaks ties, as for [`Opcode`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum OpcodeTarget<T> {
    /// The transition ends in a pointer.
    Pointer,
    /// The target starts where the transition ends.
    Next,
    /// The target is always this state.
    Fixed(T),
}

/// What the value of a pointer means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum AddressingMode {
    /// The value counts the bytes from the end of the pointer to the target.
    Local,
    /// The value is an index into the table of popular targets.
    Indirect,
    /// The value is the address of the target.
    Absolute,
}

/// A kind and length of pointer.
///
/// The values of a pointer's first byte are shared out among the classes. Within a class, that byte is the top digit of
/// the value, in base 256. The extra bytes are the other digits, lowest first.
#[derive(Clone, Copy, Debug)]
pub(super) struct PointerClass {
    pub mode: AddressingMode,
    /// How many bytes follow the first.
    pub extra_bytes: u8,
}

impl PointerClass {
    const fn new(mode: AddressingMode, extra_bytes: u8) -> Self {
        Self { mode, extra_bytes }
    }

    /// How many bits of the value the extra bytes hold.
    #[inline(always)]
    pub fn extra_bits(self) -> u32 {
        u8::BITS * u32::from(self.extra_bytes)
    }
}

/// The classes of pointer, shortest first.
pub(super) const POINTER_CLASSES: [PointerClass; 7] = [
    PointerClass::new(AddressingMode::Local, 0),
    PointerClass::new(AddressingMode::Indirect, 0),
    PointerClass::new(AddressingMode::Local, 1),
    PointerClass::new(AddressingMode::Indirect, 1),
    PointerClass::new(AddressingMode::Absolute, 2),
    PointerClass::new(AddressingMode::Absolute, 3),
    PointerClass::new(AddressingMode::Absolute, 4),
];

/// How many values of a pointer's first byte belong to each of the [`POINTER_CLASSES`]. They add up to 256.
pub(super) type PointerShares = [u8; POINTER_CLASSES.len()];
