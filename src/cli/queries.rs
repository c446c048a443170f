//! The words that a command is asked about: its arguments, or else the lines of standard input.

use std::io::Write;
use std::ops::Range;

use clap::Args;

use super::files::{Files, OtherText};
use super::output::{Outcome, Output, notice};
use super::read_options::DictionaryOptions;
use super::wording::notice_text;
use crate::dictionary::FileAccess;
use crate::error::{Error, Result};
use crate::formats::{Lines, Notice, is_standard, trimmed};
use crate::word::validate_word;

/// The most lines that are answered together.
const MAX_BATCH: usize = 256;

// The arguments `WORD...`. Clap would print a doc comment here as the description of a command.
#[derive(Args)]
pub(super) struct WordArguments {
    /// Without any, they come from standard input, one a line
    #[arg(value_name = "WORD", help_heading = None)]
    pub words: Vec<String>,
}

/// The queries of one run.
pub(super) enum Queries {
    Given(Vec<String>),
    Piped(Box<Lines>),
}

impl Queries {
    /// Starts a command that asks one dictionary about the `given` arguments, or about piped lines if there are none.
    pub fn start(given: &[String], dictionary: &DictionaryOptions) -> Result<(Self, Files)> {
        Self::start_with(given, dictionary, OtherText::None)
    }

    /// [`Self::start`] for a command that may read text beside its queries.
    pub fn start_with(
        given: &[String],
        dictionary: &DictionaryOptions,
        other_text: OtherText,
    ) -> Result<(Self, Files)> {
        if !given.is_empty() {
            let files = Files::for_dictionary(dictionary, other_text)?;
            return Ok((Self::Given(given.to_vec()), files));
        }
        if is_standard(&dictionary.dictionary) {
            let reason = "the dictionary and the queries cannot both come from standard input";
            return Err(Error::usage(reason).with_hint("give the queries as arguments"));
        }
        let mut files = Files::for_dictionary(dictionary, OtherText::Some)?;
        Ok((Self::Piped(Box::new(files.piped_words())), files))
    }

    /// How to hold a built file while answering. A pipe can stay open for days, in which the file may be overwritten.
    /// Arguments are answered at once, and copying a large file would take far longer than that.
    pub fn file_access(&self) -> FileAccess {
        match self {
            Self::Given(_) => FileAccess::MapIfLarge,
            Self::Piped(_) => FileAccess::Copy,
        }
    }

    /// Calls `answer` with each query. It returns whether that was found.
    pub fn answer(
        self,
        mut answer: impl FnMut(&str, &mut Output) -> Result<bool>,
    ) -> Result<Outcome> {
        self.answer_in_batches(|queries, out| {
            let mut is_all_found = true;
            for query in queries {
                is_all_found &= answer(query, out)?;
            }
            Ok(is_all_found)
        })
    }

    /// Calls `answer` with the queries that have arrived. It returns whether all of them were found.
    pub fn answer_in_batches(
        self,
        mut answer: impl FnMut(&[&str], &mut Output) -> Result<bool>,
    ) -> Result<Outcome> {
        let is_all_found = Output::with(|out| match self {
            Self::Given(queries) => {
                let queries: Vec<&str> = queries.iter().map(String::as_str).collect();
                answer(&queries, out)
            }
            Self::Piped(mut lines) => answer_lines(&mut lines, answer, out),
        })?;
        Ok(Outcome::of(is_all_found))
    }

    /// All the queries, checked to be possible words. As in a list, padding and blanks are left out.
    pub fn into_words(self) -> Result<Vec<String>> {
        let mut words = Vec::new();
        let mut add = |text: &str| {
            let word = validate_word(trimmed(text))?;
            if !word.is_empty() {
                words.push(word.into_owned());
            }
            Ok::<(), Error>(())
        };
        match self {
            Self::Given(arguments) => {
                for argument in &arguments {
                    add(argument)?;
                }
            }
            Self::Piped(mut lines) => {
                while let Some(line) = lines.next_line()? {
                    add(line).map_err(|error| lines.locate(error))?;
                }
                report_guessed_encoding(&lines);
            }
        }
        Ok(words)
    }
}

/// Answers `lines` in batches, and never holds output back while waiting for more input.
fn answer_lines(
    lines: &mut Lines,
    mut answer: impl FnMut(&[&str], &mut Output) -> Result<bool>,
    out: &mut Output,
) -> Result<bool> {
    // The lines of a batch lie end to end in one string, which saves an allocation for each.
    let mut text = String::new();
    let mut spans: Vec<Range<usize>> = Vec::new();
    let mut is_all_found = true;
    while let Some(line) = lines.next_line()? {
        let start = text.len();
        text += trimmed(line);
        spans.push(start..text.len());

        let would_wait = !lines.has_line_ready();
        if would_wait || spans.len() == MAX_BATCH {
            let batch: Vec<&str> = spans.drain(..).map(|span| &text[span]).collect();
            is_all_found &= answer(&batch, out)?;
            text.clear();
        }
        if would_wait {
            out.flush()?;
        }
    }
    report_guessed_encoding(lines);
    Ok(is_all_found)
}

fn report_guessed_encoding(lines: &Lines) {
    if let Some(guess) = Notice::of_guessed_encoding(lines) {
        notice(notice_text(&guess));
    }
}
