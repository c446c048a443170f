//! An adaptive context model for yes-or-no decisions, with Dirichlet smoothing from each context to the next.
//!
//! A decision comes with several contexts, the most general first. Each has counted the answers that were given in it,
//! and uses the estimate of the one before as its prior. So a specific context prevails only once it has been seen.

use super::range_coder::{CERTAIN, DecisionCoder};
use crate::error::Result;

/// The counts are in a hash table of 2 to this power slots. Contexts that collide simply share their counts.
const TABLE_BITS: u32 = 22;
/// 2^64 divided by the golden ratio, for Fibonacci hashing.
const HASH_MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;
/// The key of a slot has room for this many kinds of decision, and for this many contexts of each.
const MAX_DECISIONS: u64 = 8;
const MAX_CONTEXTS: u64 = 8;

/// The estimate of the more general context counts for as much as this many answers.
const PRIOR_WEIGHT: u64 = 2;
/// When a count passes this, both counts are halved, so that recent answers weigh more.
const MAX_COUNT: u16 = 1000;

/// A kind of decision. The values go into the hash, so the format fixes them.
#[derive(Clone, Copy)]
pub(super) enum Decision {
    /// Whether a gap is a single space.
    IsSpace = 0,
    /// Whether any other gap has one more byte, or one bit of that byte.
    GapByte = 1,
    /// Whether a word is in the dictionary.
    IsKnown = 2,
    /// Whether an unknown word has one more byte, or one bit of that byte.
    WordByte = 3,
    /// Whether a known word has capitals that the dictionary does not list.
    HasCapitals = 4,
    /// Whether such a word is all in capitals.
    IsAllCapitals = 5,
    /// Whether the apostrophes of a known word are curly.
    IsCurly = 6,
}

/// The answers that have been given in each context.
pub(super) struct ContextModel {
    /// The counts of no and of yes in each slot. As plain arrays they are allocated as zeros, without being written.
    counts: Vec<[u16; 2]>,
}

impl ContextModel {
    pub fn new() -> Self {
        let counts = vec![[0; 2]; 1 << TABLE_BITS];
        Self { counts }
    }

    /// Codes one decision under `contexts`, learns from its answer, and returns that.
    pub fn code(
        &mut self,
        coder: &mut impl DecisionCoder,
        decision: Decision,
        contexts: &[u64],
        answer: bool,
    ) -> Result<bool> {
        let slots = (0..)
            .zip(contexts)
            .map(|(order, &context)| slot(decision, order, context));

        let mut estimate = CERTAIN / 2;
        for slot in slots.clone() {
            let [no, yes] = self.counts[slot].map(u64::from);
            estimate = (yes * CERTAIN + PRIOR_WEIGHT * estimate) / (no + yes + PRIOR_WEIGHT);
        }
        let answer = coder.code(estimate, answer)?;

        for slot in slots {
            let counts = &mut self.counts[slot];
            counts[usize::from(answer)] += 1;
            if counts[usize::from(answer)] > MAX_COUNT {
                *counts = counts.map(|count| count.div_ceil(2));
            }
        }
        Ok(answer)
    }
}

/// The slot of `context`, which has the position `order` among the contexts of `decision`.
fn slot(decision: Decision, order: u64, context: u64) -> usize {
    let key = context
        .wrapping_mul(MAX_DECISIONS * MAX_CONTEXTS)
        .wrapping_add(decision as u64 * MAX_CONTEXTS + order);
    (key.wrapping_mul(HASH_MULTIPLIER) >> (u64::BITS - TABLE_BITS)) as usize
}
