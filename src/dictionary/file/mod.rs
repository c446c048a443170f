//! The `.lxs` file.

pub(crate) mod atomic;
pub(crate) mod container;
pub(crate) mod manifest;
