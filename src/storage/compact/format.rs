//! What the first byte of a transition, and the first byte of a pointer, stand for.

/// Opens a state stored as parallel arrays, which are searched by bisection.
pub(super) const ARRAYS: u8 = 255;
/// Opens a state that has the count of its words, as a varint, before its transitions.
pub(super) const COUNTED: u8 = 254;
/// The most transitions that a state has outside arrays.
pub(super) const LONGEST_LIST: usize = 48;
/// The most transitions that are read to add up a count that is not stored.
pub(super) const RECOUNT: usize = 12;

/// The meaning of the first byte of a transition. `T` names a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Opcode<T> {
    /// The letter's code; 0 if it follows the opcode.
    pub code: u32,
    pub is_last: bool,
    pub is_final: bool,
    pub target: Target<T>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Target<T> {
    /// A pointer follows.
    Pointer,
    /// The state that starts where this transition ends.
    Next,
    Fixed(T),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reach {
    /// The value counts the bytes from the end of the pointer to the target.
    Local,
    /// The value is an index into the table of popular targets.
    Indirect,
    /// The value is the target's address: its distance from the end of the states.
    Absolute,
}

/// The classes of pointer, shortest first: how each reaches its target, and its bytes after the first.
pub(super) const CLASSES: [(Reach, usize); 7] = [
    (Reach::Local, 0),
    (Reach::Indirect, 0),
    (Reach::Local, 1),
    (Reach::Indirect, 1),
    (Reach::Absolute, 2),
    (Reach::Absolute, 3),
    (Reach::Absolute, 4),
];

/// How many values of a pointer's first byte belong to each class. Within a class, that byte is the top digit.
pub(super) type Shares = [u8; CLASSES.len()];
