//! `check`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use rustc_hash::FxHashMap;
use serde_json::json;

use super::advice::AdviceOptions;
use super::loading::{DictionaryOptions, ReadOptions};
use super::output::{Outcome, Output, notice};
use crate::error::{Error, Result};
use crate::formats::{Input, Lines, Piece, Reading, is_standard};
use crate::spelling::{Adviser, Checker, Speller};

/// The most misspellings whose suggestions are remembered.
const REMEMBERED: usize = 100_000;

#[derive(Args)]
pub(super) struct Options {
    /// Print only the unknown words, one for each time that it occurs
    #[arg(long)]
    list: bool,
    /// Accept the words of this list too
    #[arg(long, value_name = "FILE")]
    words: Vec<PathBuf>,
    /// The most suggestions for a word
    #[arg(short = 'n', long, value_name = "N", default_value_t = 5)]
    count: usize,
    /// Print a JSON object for each unknown word
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    dictionary: DictionaryOptions,
    /// Texts; without any, standard input
    #[arg(value_name = "FILE", default_value = "-", hide_default_value = true, help_heading = None)]
    files: Vec<PathBuf>,
    #[command(flatten)]
    advice: AdviceOptions,
}

struct Check<'a> {
    options: &'a Options,
    checker: Checker,
    /// None for a bare list of the unknown words.
    adviser: Option<Adviser>,
    advice: FxHashMap<String, Vec<String>>,
    is_clean: bool,
}

pub(super) fn run(options: Options) -> Result<Outcome> {
    if is_standard(&options.dictionary.dictionary)
        && options.files.iter().any(|file| is_standard(file))
    {
        return Err(Error::invalid(
            "the dictionary and the text cannot both come from standard input",
        ));
    }
    let (preference, dictionary) = (options.advice.read()?, options.dictionary.open()?);
    let (mut checker, adviser) = if options.list {
        (preference.checker(&dictionary), None)
    } else {
        let Speller {
            checker, adviser, ..
        } = preference.speller(&dictionary);
        (checker, Some(adviser))
    };
    for path in &options.words {
        checker.allow(
            &ReadOptions {
                format: None,
                ..options.dictionary.read
            }
            .load(path)?,
        );
    }
    let mut check = Check {
        options: &options,
        checker,
        adviser,
        advice: FxHashMap::default(),
        is_clean: true,
    };
    Output::with(|out| {
        options
            .files
            .iter()
            .try_for_each(|path| check.file(path, out))
    })?;
    Ok(Outcome::of(check.is_clean))
}

impl Check<'_> {
    fn file(&mut self, path: &Path, out: &mut Output) -> Result<()> {
        let mut reading = Reading::default();
        let encoding = self.options.dictionary.read.encoding;
        let mut lines = if is_standard(path) {
            Lines::new("standard input", Box::new(io::stdin()), encoding)
        } else {
            Lines::of(Input::open(path, &reading.progress)?, encoding)
        };
        let (name, mut column) = (path.display().to_string(), 1);
        while let Some(Piece {
            line,
            text,
            ends_line,
        }) = lines.next_piece()?
        {
            let mut counted = 0;
            for (offset, word) in self.checker.misspellings(text).collect::<Vec<_>>() {
                column += text[counted..offset].chars().count();
                counted = offset;
                self.report(&name, (line, column), word, out)?;
            }
            // A very long line comes in pieces, so its column is carried over.
            column = if ends_line {
                1
            } else {
                column + text[counted..].chars().count()
            };
            if !lines.has_line_ready() {
                out.flush()?;
            }
        }
        lines.report_guess(&mut reading);
        reading.notices.iter().for_each(notice);
        Ok(())
    }

    fn report(
        &mut self,
        file: &str,
        (line, column): (u64, usize),
        word: &str,
        out: &mut Output,
    ) -> Result<()> {
        self.is_clean = false;
        let Some(adviser) = &self.adviser else {
            return if self.options.json {
                out.json(&json!({ "file": file, "line": line, "column": column, "word": word }))
            } else {
                out.line(word)
            };
        };
        if self.advice.len() == REMEMBERED || word.len() > 200 {
            self.advice.clear();
        }
        let suggest = || adviser.suggest_words(word, self.options.count);
        let suggestions = self.advice.entry(word.into()).or_insert_with(suggest);
        if self.options.json {
            out.json(&json!({ "file": file, "line": line, "column": column, "word": word, "suggestions": suggestions }))
        } else {
            out.line(
                format!("{file}:{line}:{column}: {word}: {}", suggestions.join(", ")).trim_end(),
            )
        }
    }
}
