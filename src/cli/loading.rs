//! The arguments that name a dictionary, and the progress bar and notices that go with long work.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use clap::{Args, ValueHint};
use encoding_rs::Encoding;
use indicatif::{ProgressBar, ProgressStyle};

use super::output::notice;
use crate::dictionary::Dictionary;
use crate::error::{Error, InFile, Result};
use crate::formats::{Format, Reading, Source, encoding_named};
use crate::progress::Progress;

#[derive(Args, Clone, Copy, Default)]
#[command(next_help_heading = "Reading")]
pub(super) struct ReadOptions {
    /// The format of the dictionary, if not the one that is detected
    #[arg(long, hide_possible_values = true, long_help = FORMATS)]
    pub format: Option<Format>,
    /// The encoding of text, such as utf-8, latin1 or windows-1250, if not the one that is detected
    #[arg(long, value_parser = encoding_named)]
    pub encoding: Option<&'static Encoding>,
}

const FORMATS: &str = "The format of the dictionary, if not the one that is detected: lxs, list, frequency, att, \
    hunspell, morfologik, morphology, unimorph, conllu, mythes, thesaurus, translation or dictd";

impl ReadOptions {
    pub fn reading(self) -> Reading {
        Reading {
            format: self.format,
            encoding: self.encoding,
            ..Reading::default()
        }
    }

    pub fn load(self, path: &Path) -> Result<Dictionary> {
        with_progress_bar(self.reading(), |reading| {
            Ok(Source(path.into()).load_verified(reading)?.dictionary)
        })
    }
}

#[derive(Args)]
pub(super) struct DictionaryOptions {
    /// A built file, a word list, another program's dictionary, `-` for standard input, or `en` or `pt`
    #[arg(value_name = "DICT", value_hint = ValueHint::FilePath)]
    pub dictionary: PathBuf,
    /// Use only this part of speech or language of the dictionary
    #[arg(long, value_name = "NAME", help_heading = "Reading")]
    vocabulary: Option<String>,
    #[command(flatten)]
    pub read: ReadOptions,
}

impl DictionaryOptions {
    pub fn source(&self) -> Source {
        Source(self.dictionary.clone())
    }

    pub fn load(&self) -> Result<Dictionary> {
        self.narrow(self.read.load(&self.dictionary)?)
    }

    /// For queries that follow one path: a built file then costs no more than its checksum.
    pub fn open(&self) -> Result<Dictionary> {
        self.narrow(
            with_progress_bar(self.read.reading(), |reading| self.source().load(reading))?
                .dictionary,
        )
    }

    pub fn refuse_vocabulary(&self) -> Result<()> {
        self.vocabulary.as_ref().map_or(Ok(()), |_| {
            Err(Error::invalid(
                "an edit applies to all words, so it takes no --vocabulary",
            ))
        })
    }

    pub fn narrow(&self, dictionary: Dictionary) -> Result<Dictionary> {
        self.vocabulary
            .as_ref()
            .map_or(Ok(dictionary.clone()), |name| dictionary.vocabulary(name))
            .in_file(self.source().name())
    }
}

/// Does `work` behind a progress bar, then prints its notices.
pub(super) fn with_progress_bar<T>(
    mut reading: Reading,
    work: impl FnOnce(&mut Reading) -> Result<T>,
) -> Result<T> {
    let progress = reading.progress.clone();
    let result = thread::scope(|scope| {
        let (_working, finished) = mpsc::channel();
        if io::stderr().is_terminal() {
            scope.spawn(move || show_progress(&progress, &finished));
        }
        work(&mut reading)
    });
    reading.notices.iter().for_each(notice);
    result
}

/// [`with_progress_bar`] for work that reads no file.
pub(super) fn with_progress<T>(work: impl FnOnce(&Progress) -> Result<T>) -> Result<T> {
    with_progress_bar(Reading::default(), |reading| work(&reading.progress))
}

/// Short work gets no bar.
fn show_progress(progress: &Progress, finished: &mpsc::Receiver<()>) {
    let is_running =
        |wait| finished.recv_timeout(Duration::from_millis(wait)) == Err(RecvTimeoutError::Timeout);
    if !is_running(250) {
        return;
    }
    let style = ProgressStyle::with_template("{spinner} {msg:11} {wide_bar} {percent:>3}%")
        .unwrap_or(ProgressStyle::default_bar());
    let bar = ProgressBar::new(1000).with_style(style);
    while is_running(50) {
        bar.set_message(progress.stage());
        bar.set_position((1000.0 * progress.fraction()) as u64);
    }
    bar.finish_and_clear();
}
