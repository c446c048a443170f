//! The words that a command is asked about: its arguments, or else the lines of standard input.

use std::io::{self, Write};

use clap::Args;

use super::loading::DictionaryOptions;
use super::output::{Outcome, Output};
use crate::error::{Error, Result};
use crate::formats::{Lines, is_standard, trimmed};
use crate::word::validate_word;

/// The most lines that are answered together.
const BATCH: usize = 256;

#[derive(Args)]
pub(super) struct WordArguments {
    /// Without any, they come from standard input, one a line
    #[arg(value_name = "WORD", help_heading = None)]
    words: Vec<String>,
}

impl WordArguments {
    pub fn queries(&self, dictionary: &DictionaryOptions) -> Result<Queries> {
        Queries::new(self.words.clone(), dictionary)
    }
}

pub(super) enum Queries {
    Given(Vec<String>),
    Piped(Box<Lines>),
}

impl Queries {
    pub fn new(given: Vec<String>, dictionary: &DictionaryOptions) -> Result<Self> {
        match given.is_empty() {
            true if is_standard(&dictionary.dictionary) => Err(Error::invalid(
                "the dictionary and the queries cannot both come from standard input",
            )
            .with_hint("give the queries as arguments")),
            true => Ok(Self::piped()),
            false => Ok(Self::Given(given)),
        }
    }

    pub fn piped() -> Self {
        Self::Piped(Box::new(Lines::new(
            "standard input",
            Box::new(io::stdin()),
            None,
        )))
    }

    /// Calls `answer` with the lines that have arrived, and never holds its output back while waiting for more.
    /// `answer` tells whether all were found.
    pub fn answer_in_batches(
        self,
        mut answer: impl FnMut(&[&str], &mut Output) -> Result<bool>,
    ) -> Result<Outcome> {
        Output::with(|out| {
            let mut lines = match self {
                Self::Given(words) => {
                    return answer(&words.iter().map(String::as_str).collect::<Vec<_>>(), out)
                        .map(Outcome::of);
                }
                Self::Piped(lines) => lines,
            };
            let (mut text, mut spans, mut all_found) = (String::new(), Vec::new(), true);
            while let Some(line) = lines.next_line()? {
                let start = text.len();
                text += trimmed(line);
                spans.push(start..text.len());
                let is_waiting = !lines.has_line_ready();
                if is_waiting || spans.len() == BATCH {
                    all_found &= answer(
                        &spans.drain(..).map(|span| &text[span]).collect::<Vec<_>>(),
                        out,
                    )?;
                    text.clear();
                }
                if is_waiting {
                    out.flush()?;
                }
            }
            Ok(Outcome::of(all_found))
        })
    }

    pub fn answer(
        self,
        mut answer: impl FnMut(&str, &mut Output) -> Result<bool>,
    ) -> Result<Outcome> {
        self.answer_in_batches(|words, out| {
            words
                .iter()
                .try_fold(true, |all_found, word| Ok(answer(word, out)? & all_found))
        })
    }

    /// All of them, checked to be possible words. As in a list, padding and blanks are left out.
    pub fn into_words(self) -> Result<Vec<String>> {
        let mut lines = match self {
            Self::Given(words) => {
                let words = words
                    .iter()
                    .map(|word| trimmed(word))
                    .filter(|word| !word.is_empty());
                return words.map(|word| Ok(validate_word(word)?.into())).collect();
            }
            Self::Piped(lines) => lines,
        };
        let mut words = Vec::new();
        while let Some(line) = lines.next_line()? {
            let word = validate_word(trimmed(line))
                .map(String::from)
                .map_err(|error| lines.locate(error))?;
            words.extend((!word.is_empty()).then_some(word));
        }
        Ok(words)
    }
}
