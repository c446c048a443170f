//! Spelling advice (Lucchesi and Kowaltowski 1992, section 5.1, carried further) and a checker for running text.
//!
//! - `rules` has what is known of a language: its rule files, and the guess of a dictionary's language.
//! - `suggest` finds, ranks and explains the words that a query may have been meant as.
//! - `check` finds the unknown words of a text.
//! - `verdict` judges one word as Hunspell does, if the dictionary came from its files.
//! - `sound` finds how a word is said, and the words that sound the same or rhyme.

mod casing;
mod check;
mod costs;
#[cfg(feature = "cli")]
mod preference;
mod rules;
mod sound;
mod suggest;
mod verdict;

pub use check::Checker;
#[cfg(feature = "cli")]
pub(crate) use preference::{Speller, SpellingPreference};
#[cfg(feature = "cli")]
pub(crate) use rules::LANGUAGES;
pub use sound::Pronouncer;
#[cfg(feature = "cli")]
pub(crate) use sound::SoundMatch;
pub use suggest::{Adviser, Suggestion};
#[cfg(feature = "cli")]
pub(crate) use verdict::explain_compound;
