//! How words sound: their pronunciations, and the words that sound the same or rhyme.
//!
//! - `pronouncer` answers from stored pronunciations: a dictionary's own, and the bundled ones of English.
//! - `respelling` finds homophones without any, in the languages that are written nearly as they sound.

mod pronouncer;
mod respelling;
#[cfg(test)]
mod tests;

pub(crate) use pronouncer::{Hearing, Pronouncer, SoundMatch};
