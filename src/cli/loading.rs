//! The arguments that name a dictionary, and the progress bar and notices that go with long work.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueHint};
use encoding_rs::Encoding;
use indicatif::{ProgressBar, ProgressStyle};

use super::output::notice;
use super::wording::notice_text;
use crate::dictionary::Dictionary;
use crate::error::{Error, InFile, Result};
use crate::formats::{FORMATS, Format, ImportOptions, Importer, Source, encoding_named};
use crate::progress::Progress;

#[derive(Args, Clone, Copy, Default)]
#[command(next_help_heading = "Reading")]
pub(super) struct ReadOptions {
    /// The format of the dictionary, if not the one that is detected
    #[arg(long, value_parser = format_parser(), hide_possible_values = true, long_help = format_help())]
    pub format: Option<&'static Format>,
    /// The encoding of text, such as utf-8, latin1 or windows-1250, if not the one that is detected
    #[arg(long, value_parser = encoding_named)]
    pub encoding: Option<&'static Encoding>,
}

/// Accepts the name of each format in the table.
fn format_parser() -> impl TypedValueParser<Value = &'static Format> {
    let values = FORMATS
        .iter()
        .map(|format| PossibleValue::new(format.name).help(format.description));
    PossibleValuesParser::new(values).map(|name| {
        let format = FORMATS.iter().find(|format| format.name == name);
        *format.expect("the parser accepts no other name")
    })
}

fn format_help() -> String {
    let names: Vec<&str> = FORMATS.iter().map(|format| format.name).collect();
    let names = names.join(", ");
    format!("The format of the dictionary, if not the one that is detected: {names}")
}

impl ReadOptions {
    pub fn importer(self) -> Importer {
        let options = ImportOptions {
            encoding: self.encoding,
            ..ImportOptions::default()
        };
        Importer {
            options,
            ..Importer::default()
        }
    }

    pub fn source(self, path: &Path) -> Source {
        Source {
            path: path.into(),
            format: self.format,
        }
    }

    pub fn load(self, path: &Path) -> Result<Dictionary> {
        with_progress_bar(self.importer(), |importer| {
            Ok(self.source(path).load_verified(importer)?.content)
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
        self.read.source(&self.dictionary)
    }

    pub fn load(&self) -> Result<Dictionary> {
        self.narrow(self.read.load(&self.dictionary)?)
    }

    /// For queries that follow one path: a built file then costs no more than its checksum.
    pub fn open(&self) -> Result<Dictionary> {
        self.narrow(
            with_progress_bar(self.read.importer(), |importer| {
                self.source().load(importer)
            })?
            .content,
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
    mut importer: Importer,
    work: impl FnOnce(&mut Importer) -> Result<T>,
) -> Result<T> {
    let progress = importer.progress.clone();
    let result = thread::scope(|scope| {
        let (_working, finished) = mpsc::channel();
        if io::stderr().is_terminal() {
            scope.spawn(move || show_progress(&progress, &finished));
        }
        work(&mut importer)
    });
    importer.notices.iter().map(notice_text).for_each(notice);
    result
}

/// [`with_progress_bar`] for work that reads no file.
pub(super) fn with_progress<T>(work: impl FnOnce(&Progress) -> Result<T>) -> Result<T> {
    with_progress_bar(Importer::default(), |importer| work(&importer.progress))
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
