//! How both layouts identify a state: by the place of its transitions, with its finality in the lowest bit.
//!
//! ```text
//!  31                      1     0
//! ┌─────────────────────────┬───────┐
//! │          place          │ final │
//! └─────────────────────────┴───────┘
//! ```
//!
//! The place is a base in the fast layout and an address in the compact one. Place 0 has no transitions. Since a
//! transition holds the id of its target, finality is known without reading the target.

use crate::automaton::StateId;

/// The bits below the place.
pub(in crate::storage) const FLAG_BITS: u32 = 1;
/// The bit that is set in the id of a final state.
pub(in crate::storage) const FINAL_FLAG: u32 = 1;
/// How many places an id can tell apart.
pub(in crate::storage) const PLACE_COUNT: usize = 1 << (u32::BITS - FLAG_BITS);

/// The id of the state whose transitions are at `place`.
#[inline(always)]
pub(in crate::storage) fn new(place: u32, is_final: bool) -> StateId {
    StateId((place << FLAG_BITS) | u32::from(is_final))
}

/// Where the transitions of `state` are.
#[inline(always)]
pub(in crate::storage) fn place(state: StateId) -> usize {
    state.index() >> FLAG_BITS
}

#[inline(always)]
pub(in crate::storage) fn is_final(StateId(id): StateId) -> bool {
    id & FINAL_FLAG != 0
}
