//! How words sound: their pronunciations, and the words that sound the same or rhyme.
//!
//! - `pronouncer` answers the questions.
//! - `transcriber` reads stored pronunciations: a dictionary's own, and the bundled ones of English.
//! - `english` tells which of those a person hears as alike, and `endings` derives those of regular forms.
//! - `respelling` finds homophones without any, in the languages that are written nearly as they sound.

mod endings;
mod english;
mod pronouncer;
mod respelling;
#[cfg(test)]
mod tests;
mod transcriber;

pub use pronouncer::Pronouncer;
#[cfg(feature = "cli")]
pub(crate) use pronouncer::SoundMatch;
