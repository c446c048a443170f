//! Progress reporting and cooperative cancellation, shared between long work and the thread that waits for it.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::error::{Problem, Result};

/// How far some work has come, and whether it is still wanted. Clones share one state.
#[derive(Clone, Default)]
pub(crate) struct Progress {
    stage: Arc<CurrentStage>,
    is_cancelled: Arc<AtomicBool>,
}

/// The part of the work that is under way.
#[derive(Default)]
struct CurrentStage {
    /// What is being done, such as `reading`.
    name: Mutex<&'static str>,
    /// How many units of the stage are done.
    done: AtomicU64,
    /// How many units the stage has, or 0 if that is unknown.
    total: AtomicU64,
}

impl CurrentStage {
    fn lock_name(&self) -> MutexGuard<'_, &'static str> {
        // A panic cannot leave the name half written.
        self.name.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The side of the work.
impl Progress {
    /// Starts a stage of `total` units. A total of 0 means that their number is unknown.
    pub fn begin(&self, stage: &'static str, total: u64) {
        *self.stage.lock_name() = stage;
        self.stage.done.store(0, Relaxed);
        self.stage.total.store(total, Relaxed);
    }

    /// Counts `units` as done. Fails once the work is cancelled.
    pub fn advance(&self, units: u64) -> Result<()> {
        self.stage.done.fetch_add(units, Relaxed);
        self.check()
    }

    /// Fails once the work is cancelled.
    pub fn check(&self) -> Result<()> {
        if self.is_cancelled.load(Relaxed) {
            return Err(Problem::Cancelled.into());
        }
        Ok(())
    }
}

/// The side of whoever waits for the work.
#[cfg(feature = "cli")]
impl Progress {
    /// A handle for a part of the work whose own stages are not to be shown. It is cancelled with the whole.
    pub fn quiet(&self) -> Self {
        Self {
            stage: Arc::default(),
            is_cancelled: self.is_cancelled.clone(),
        }
    }

    /// Asks the work to stop. It does so at its next [`Progress::check`] or [`Progress::advance`].
    pub fn cancel(&self) {
        self.is_cancelled.store(true, Relaxed);
    }

    /// The name of the current stage.
    pub fn stage(&self) -> &'static str {
        *self.stage.lock_name()
    }

    /// The part of the stage that is done, from 0 to 1. It is 0 while the total is unknown.
    pub fn fraction(&self) -> f64 {
        let total = self.stage.total.load(Relaxed);
        if total == 0 {
            return 0.0;
        }
        let done = self.stage.done.load(Relaxed);
        (done as f64 / total as f64).min(1.0)
    }
}
