//! What hangs on the words.

pub(crate) mod links;
pub(crate) mod morphology;
pub(crate) mod weights;
