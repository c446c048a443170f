//! Changes the words of a dictionary, and carries over what is attached to them.

mod carry_definitions;
mod combine;
#[cfg(feature = "cli")]
mod editor;
#[cfg(feature = "cli")]
mod history;
mod metadata;
#[cfg(feature = "cli")]
mod recode;
mod sets;

#[cfg(all(test, feature = "cli"))]
pub(super) use combine::combine;
#[cfg(feature = "cli")]
pub(crate) use {
    combine::merge,
    editor::{Edit, Editor},
    history::{EditCommand, EditHistory, SavedDictionary, UnsavedEdits},
};
