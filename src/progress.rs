//! The line between long work and whoever waits for it.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};

use crate::error::{Problem, Result};

/// How far some work has come, and whether it is still wanted. Clones share one state.
#[derive(Clone, Default)]
pub(crate) struct Progress {
    shared: Arc<Shared>,
    is_cancelled: Arc<AtomicBool>,
}

#[derive(Default)]
struct Shared {
    stage: Mutex<&'static str>,
    done: AtomicU64,
    total: AtomicU64,
}

impl Progress {
    /// For a part of the work whose own stages are not to be shown. It is cancelled with the whole.
    pub fn quiet(&self) -> Self {
        Self {
            shared: Arc::default(),
            is_cancelled: self.is_cancelled.clone(),
        }
    }

    /// Starts a stage of `total` units; 0 if their number is unknown.
    pub fn begin(&self, stage: &'static str, total: u64) {
        *self
            .shared
            .stage
            .lock()
            .unwrap_or_else(PoisonError::into_inner) = stage;
        self.shared.done.store(0, Relaxed);
        self.shared.total.store(total, Relaxed);
    }

    /// Counts `units` as done. Fails once the work is cancelled.
    pub fn advance(&self, units: u64) -> Result<()> {
        self.shared.done.fetch_add(units, Relaxed);
        self.check()
    }

    /// Fails once the work is cancelled.
    pub fn check(&self) -> Result<()> {
        if self.is_cancelled.load(Relaxed) {
            Err(Problem::Cancelled.into())
        } else {
            Ok(())
        }
    }

    pub fn cancel(&self) {
        self.is_cancelled.store(true, Relaxed);
    }

    pub fn stage(&self) -> &'static str {
        *self
            .shared
            .stage
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
    }

    /// The part of the stage that is done, from 0 to 1.
    pub fn fraction(&self) -> f64 {
        match self.shared.total.load(Relaxed) {
            0 => 0.0,
            total => (self.shared.done.load(Relaxed) as f64 / total as f64).min(1.0),
        }
    }
}
