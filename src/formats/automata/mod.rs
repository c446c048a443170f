//! Automata as people write them: transition tables, JFLAP files, AT&T text and regular expressions.

pub(super) mod att;
pub(super) mod jflap;
#[cfg(feature = "cli")]
pub(super) mod regex;
pub(super) mod table;
mod text;
