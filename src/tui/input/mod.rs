//! Keys, and the actions that they stand for.

pub(super) mod action;
pub(super) mod key_names;
pub(super) mod keymap;
pub(super) mod keys;
