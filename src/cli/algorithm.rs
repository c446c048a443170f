//! The options of `build` that choose its algorithm.

use std::sync::Arc;

use clap::Args;

use crate::construct::{Algorithm, AnyConstruction, ConstructionFactory, NullObserver, StateBound};
use crate::error::{Error, Result};

#[derive(Args)]
pub(super) struct AlgorithmOptions {
    /// How to build; all algorithms write the same file
    #[arg(long, value_enum, default_value_t)]
    algorithm: Algorithm,
    /// The most states that the batched algorithm may hold
    #[arg(long, value_name = "N")]
    max_states: Option<usize>,
}

impl AlgorithmOptions {
    /// What starts the chosen algorithm, or `None` for the sorted construction that a builder has of its own.
    pub fn construction(&self) -> Result<Option<ConstructionFactory>> {
        let algorithm = self.algorithm;
        if self.max_states.is_some() && algorithm != Algorithm::Batched {
            return Err(Error::usage("--max-states needs --algorithm batched"));
        }
        if algorithm == Algorithm::Sorted {
            return Ok(None);
        }
        let bound = self
            .max_states
            .map_or(StateBound::default(), StateBound::Fixed);
        Ok(Some(Arc::new(move || {
            Box::new(AnyConstruction::new(algorithm, bound, NullObserver))
        })))
    }
}
