//! Spelling advice (Lucchesi and Kowaltowski 1992, section 5.1, carried further) and a checker for running text.

mod adviser;
mod casing;
mod checker;
mod costs;
mod explain;
mod junction;
mod language;
mod lattice;
mod outlook;
mod preference;
mod rules;
mod search;
#[cfg(test)]
mod tests;
mod tokens;

pub use adviser::{Adviser, Suggestion};
pub use checker::Checker;
pub(crate) use language::{LANGUAGES, Language};
pub(crate) use preference::{Speller, SpellingPreference};
