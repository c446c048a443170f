//! Changes the words of a dictionary, and carries over what is attached to them.

mod carry_definitions;
mod combine;
mod editor;
mod history;
mod metadata;
mod recode;

pub(crate) use combine::{combine, merge};
pub(crate) use editor::{Edit, Editor};
pub(crate) use history::{EditCommand, EditHistory, SavedDictionary, UnsavedEdits};
