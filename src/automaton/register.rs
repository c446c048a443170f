//! The register: one representative of each class of equivalent states, found by signature.

use super::traits::{StateId, Transition};

/// A state's finality and transitions. Once their successors are unique, two states are equivalent exactly
/// when their signatures are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Signature<'a> {
    pub is_final: bool,
    pub transitions: &'a [Transition],
}

impl Signature<'_> {
    /// The lowest bit is the finality, so signatures with equal hashes need only their transitions compared.
    #[inline]
    pub fn hash(self) -> u32 {
        let mixed = self
            .transitions
            .iter()
            .fold(u64::from(self.is_final), |hash, transition| {
                let both = u64::from(transition.target.0) << 21 | u64::from(transition.letter);
                (hash.rotate_left(27) ^ both).wrapping_mul(0x9E37_79B9_7F4A_7C15)
            });
        (mixed >> 32) as u32 & !1 | u32::from(self.is_final)
    }
}

/// An open-addressed set of states. It keeps each state's hash and leaves the signatures with their owner, so
/// a probe that misses touches one cache line and growing touches no state.
#[derive(Clone)]
pub(crate) struct Register {
    slots: Vec<Slot>,
    len: usize,
}

#[derive(Clone, Copy, PartialEq)]
struct Slot {
    hash: u32,
    state: StateId,
}

const VACANT: Slot = Slot {
    hash: 0,
    state: StateId(u32::MAX),
};

impl Default for Register {
    fn default() -> Self {
        Self {
            slots: vec![VACANT; 64],
            len: 0,
        }
    }
}

impl Register {
    /// The registered state with this `hash` for which `is_equal` holds.
    #[inline]
    pub fn find(&self, hash: u32, is_equal: impl Fn(StateId) -> bool) -> Option<StateId> {
        let mut at = self.home(hash);
        loop {
            match self.slots[at] {
                slot if slot.state == VACANT.state => return None,
                slot if slot.hash == hash && is_equal(slot.state) => return Some(slot.state),
                _ => at = self.after(at),
            }
        }
    }

    #[inline]
    pub fn insert(&mut self, hash: u32, state: StateId) {
        self.len += 1;
        if self.len * 8 > self.slots.len() * 5 {
            self.grow();
        }
        self.place(Slot { hash, state });
    }

    /// Takes `state` out, and tells whether it was in.
    pub fn remove(&mut self, hash: u32, state: StateId) -> bool {
        let mut at = self.home(hash);
        while self.slots[at].state != state {
            if self.slots[at] == VACANT {
                return false;
            }
            at = self.after(at);
        }
        self.slots[at] = VACANT;
        self.len -= 1;
        // The rest of the run may have been pushed past the new gap.
        loop {
            at = self.after(at);
            match std::mem::replace(&mut self.slots[at], VACANT) {
                VACANT => return true,
                slot => self.place(slot),
            }
        }
    }

    #[cold]
    fn grow(&mut self) {
        // While the table is small, moving its states costs more than the spare room does.
        let larger =
            vec![VACANT; self.slots.len() * if self.slots.len() < 1 << 16 { 4 } else { 2 }];
        for slot in std::mem::replace(&mut self.slots, larger) {
            if slot != VACANT {
                self.place(slot);
            }
        }
    }

    #[inline]
    fn place(&mut self, slot: Slot) {
        let mut at = self.home(slot.hash);
        while self.slots[at].state != VACANT.state {
            at = self.after(at);
        }
        self.slots[at] = slot;
    }

    #[inline]
    fn home(&self, hash: u32) -> usize {
        ((u64::from(hash) * self.slots.len() as u64) >> 32) as usize
    }

    #[inline]
    fn after(&self, at: usize) -> usize {
        (at + 1) & (self.slots.len() - 1)
    }
}
