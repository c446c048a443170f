//! One module for each format that is written.

pub(crate) mod dot;
pub(crate) mod fsa5;
