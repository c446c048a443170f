//! How fast a lesson plays by itself.

use std::fmt;
use std::time::Duration;

/// The time for which a step is shown at each speed, in milliseconds.
const STEP_MILLISECONDS: [u64; 6] = [3000, 1600, 900, 450, 200, 60];

/// How fast a lesson plays, as an index into [`STEP_MILLISECONDS`]. It is displayed from 1.
#[derive(Clone, Copy)]
pub(in crate::tui::panes::minimize) struct PlaySpeed(usize);

impl PlaySpeed {
    pub const FASTEST: Self = Self(STEP_MILLISECONDS.len() - 1);
    pub(super) const USUAL: Self = Self(2);

    pub fn faster(self) -> Self {
        Self((self.0 + 1).min(Self::FASTEST.0))
    }

    pub fn slower(self) -> Self {
        Self(self.0.saturating_sub(1))
    }

    pub(super) fn step_time(self) -> Duration {
        Duration::from_millis(STEP_MILLISECONDS[self.0])
    }
}

impl fmt::Display for PlaySpeed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (self.0 + 1).fmt(f)
    }
}
