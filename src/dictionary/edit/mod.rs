//! Changing the words of a dictionary.

pub(crate) mod combine;
pub(crate) mod editor;
