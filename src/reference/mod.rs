//! Several dictionaries that answer one question: the main one, and those that are consulted beside it.
//!
//! [`References`] has the dictionaries, and an [`Article`] is all that they say of one word. `spellings` finds a word
//! that was typed with other capitals or accents.

mod article;
mod meanings;
mod references;
mod spellings;
#[cfg(test)]
mod tests;

pub(crate) use article::{Article, SourcedEntry};
pub(crate) use references::{Reference, References};
