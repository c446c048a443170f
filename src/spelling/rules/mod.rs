//! What is known of a language's spelling: rule files, and the languages that have one built in.

mod language;
mod rule_set;

pub(super) use language::rules_for;
pub(crate) use language::{LANGUAGES, Language};
pub(super) use rule_set::Rules;
