//! The methods that a lesson can run.

pub(super) mod numbering;
