//! What hangs on the words.

pub(crate) mod links;
pub(crate) mod morphology;
mod vocabulary;
pub(crate) mod weights;

pub(crate) use links::{Links, ListId, Member, NoteId, Term};
pub(crate) use vocabulary::{VocabularyKind, VocabularyLabel};
