//! What is known of a language's spelling: rule files, and the languages that have one built in.
//!
//! The `parser` reads a rule file into a [`RuleSet`]. `docs/spelling.md` describes the format, which is a stored one.

mod adaptation;
mod keyboard;
mod language;
mod parser;
mod rule_set;
mod sound_rule;
#[cfg(test)]
mod tests;

#[cfg(any(test, feature = "cli"))]
pub(crate) use language::LANGUAGES;
pub(crate) use language::Language;
pub(super) use language::built_in_rules;
pub(super) use rule_set::{APOSTROPHES, RuleSet, allows_elision};
