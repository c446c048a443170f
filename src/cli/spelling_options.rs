//! The options that choose the spelling rules, shared by the explorer, `suggest` and `check`.

use std::path::{Path, PathBuf};

use clap::Args;

use super::files::{Files, OtherText};
use super::output::{notice, notice_no_effect};
use crate::error::{InFile, Result};
use crate::spelling::{LANGUAGES, SpellingPreference};
use crate::text::quoted;

// The options `--lang` and `--rules`. Clap would print a doc comment here as the description of a command.
#[derive(Args)]
#[command(next_help_heading = "Advice")]
pub(super) struct SpellingOptions {
    /// The language: en, pt, es, it, fr or de for sounds; tr, az or nl for capitals. By default the dictionary's, or a guess
    #[arg(long, value_name = "CODE")]
    lang: Option<String>,
    /// Your own rule file, in place of the built-in rules
    #[arg(long, value_name = "FILE")]
    rules: Option<PathBuf>,
}

impl SpellingOptions {
    /// Whether a rule file is read.
    pub fn other_text(&self) -> OtherText {
        match self.rules {
            Some(_) => OtherText::Some,
            None => OtherText::None,
        }
    }

    /// Turns the options into a preference, reading the rule file if one is named.
    pub fn preference(&self, files: &mut Files) -> Result<SpellingPreference> {
        if self.rules.is_some() && self.lang.is_some() {
            notice_no_effect("--lang", "--rules replaces the built-in rules");
        }
        match (&self.rules, &self.lang) {
            (Some(path), _) => read_rule_file(path, files),
            (None, Some(code)) => Ok(prefer_language(code)),
            (None, None) => Ok(SpellingPreference::default()),
        }
    }
}

fn read_rule_file(path: &Path, files: &mut Files) -> Result<SpellingPreference> {
    let text = files.import(|importer| importer.read_text(path))?;
    SpellingPreference::from_rule_file(&text).in_file(path)
}

/// Prefers the language that has this code, with a notice if there are no rules for it.
fn prefer_language(code: &str) -> SpellingPreference {
    let preference = SpellingPreference::for_language_code(code);
    if !preference.has_language_rules() {
        let known_codes = LANGUAGES.map(|language| language.code).join(", ");
        notice(format!(
            "there are no sound rules for {}, only for {known_codes}",
            quoted(code)
        ));
    }
    preference
}
