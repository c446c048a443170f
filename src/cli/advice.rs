//! The options that choose the rules of the adviser and the checker.

use std::path::PathBuf;

use clap::Args;

use super::loading::with_progress_bar;
use super::output::notice;
use crate::error::{InFile, Result};
use crate::formats::{Lines, Reading};
use crate::spelling::{LANGUAGES, Language, SpellingPreference};
use crate::text::quoted;

#[derive(Args)]
#[command(next_help_heading = "Advice")]
pub(super) struct AdviceOptions {
    /// The language of the sound rules: en, pt, es, it, fr or de. By default the dictionary's, or a guess
    #[arg(long, value_name = "CODE")]
    lang: Option<String>,
    /// Your own rule file, in place of the built-in rules
    #[arg(long, value_name = "FILE")]
    rules: Option<PathBuf>,
}

impl AdviceOptions {
    pub fn read(&self) -> Result<SpellingPreference> {
        if let Some(path) = &self.rules {
            return SpellingPreference::from_rule_file(&with_progress_bar(
                Reading::default(),
                |reading| Lines::whole(path, reading),
            )?)
            .in_file(path);
        }
        let Some(code) = &self.lang else {
            return Ok(SpellingPreference::default());
        };
        let language = Language::from_code(code);
        if language.is_none() {
            notice(format!(
                "there are no sound rules for {}, only for {}",
                quoted(code),
                LANGUAGES.map(|language| language.code).join(", ")
            ));
        }
        Ok(SpellingPreference::language(language))
    }
}
