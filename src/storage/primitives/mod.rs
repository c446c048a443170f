//! The building blocks of the byte layouts.

pub(super) mod alphabet;
pub(super) mod integers;
pub(super) mod packed_array;
