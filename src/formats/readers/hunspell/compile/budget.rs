//! Bounds the time and the memory of a compilation, so that affixes which explode are refused quickly.

use std::cell::Cell;

use crate::error::{Error, Limit, Result};
use crate::progress::Progress;

/// The steps that even the smallest dictionary may take. A step is about one transition read or one rule tried, and
/// keeps no more than a few bytes.
const BASE_STEPS: u64 = 10_000_000;

/// The further steps for each stem and each affix rule.
const STEPS_PER_LINE: u64 = 5_000;

/// The steps that no dictionary may exceed. They take some tens of seconds.
const MAX_STEPS: u64 = 1_000_000_000;

const HINT: &str = "the affixes combine in too many ways; a list of the words in use would serve";

/// The work that a compilation may still do.
pub(super) struct Budget<'a> {
    pub progress: &'a Progress,
    limit: Limit,
    spent: Cell<u64>,
}

impl<'a> Budget<'a> {
    /// The budget of a dictionary with so many stems and rules together.
    pub fn new(lines: usize, progress: &'a Progress) -> Self {
        let max = (BASE_STEPS + STEPS_PER_LINE * lines as u64).min(MAX_STEPS);
        Self {
            progress,
            limit: Limit::count("applying the affixes takes", max, "steps"),
            spent: Cell::new(0),
        }
    }

    /// Counts `steps` as taken. Fails if they are too many, or if the work is cancelled.
    #[inline]
    pub fn spend(&self, steps: usize) -> Result<()> {
        self.spent.set(self.spent.get() + steps as u64);
        check(self.spent.get(), self.limit)?;
        self.progress.check()
    }
}

/// Fails if `amount` is over `limit`, which the affixes are to blame for.
#[inline]
pub(super) fn check(amount: u64, limit: Limit) -> Result<()> {
    if amount > limit.max() {
        return Err(Error::over_limit(limit).with_hint(HINT));
    }
    Ok(())
}
