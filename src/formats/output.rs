//! A file that is about to be written, checked against every file that was read.

use std::io::Write;
use std::path::{Path, PathBuf};

use flate2::Compression;
use flate2::write::GzEncoder;
use same_file::Handle;

use super::input::is_standard;
use super::opened::{OpenedFile, OpenedFiles};
use crate::dictionary::atomic;
use crate::error::{Error, Result};

/// What an output will hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum OutputKind {
    /// A dictionary in the format of this name. It may replace an input of that format that was understood whole,
    /// and it is gzipped if its name or that input says so.
    Dictionary(&'static str),
    /// Bytes that must be written exactly as they are. They replace no input.
    Verbatim,
}

/// A file that may be written without destroying an input.
pub(crate) struct OutputFile {
    path: PathBuf,
    /// The comment lines of the input that it replaces.
    header: Vec<String>,
    is_gzipped: bool,
}

impl OutputFile {
    /// Fails if `path` leads to one of the `opened` files, by whatever name or link, and would not hold all of it.
    pub fn check(path: &Path, kind: OutputKind, opened: &OpenedFiles) -> Result<Self> {
        let is_named_gzip = path.extension().is_some_and(|extension| extension == "gz");
        let mut output = Self {
            path: path.into(),
            header: Vec::new(),
            is_gzipped: is_named_gzip && kind != OutputKind::Verbatim,
        };
        for input in openings_of(path, opened) {
            match &input.rewrite {
                Some(rewrite) if kind == OutputKind::Dictionary(rewrite.format) => {
                    output.header.clone_from(&rewrite.header);
                    output.is_gzipped |= rewrite.is_gzipped;
                }
                Some(_) => {
                    return Err(refusal(
                        "it is an input, and would be replaced by a file of another format",
                        path,
                    ));
                }
                None => {
                    return Err(refusal(
                        "it is an input, and replacing it would lose some of its contents",
                        path,
                    ));
                }
            }
        }
        Ok(output)
    }

    /// Replaces the file atomically with what `write` gives.
    pub fn write(&self, write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
        let write_all = |out: &mut dyn Write| {
            for line in &self.header {
                writeln!(out, "{line}")?;
            }
            write(out)
        };
        atomic::replace(&self.path, |out| {
            if !self.is_gzipped {
                return write_all(out);
            }
            // The encoder is slow on small writes, and a list is written a word at a time.
            let mut zipped = std::io::BufWriter::new(GzEncoder::new(out, Compression::default()));
            write_all(&mut zipped)?;
            let encoder = zipped.into_inner().map_err(|error| error.into_error())?;
            encoder.finish()?;
            Ok(())
        })
    }
}

fn refusal(reason: &'static str, path: &Path) -> Error {
    Error::refused(reason)
        .in_file(path)
        .with_hint("choose another name")
}

/// The records among `opened` of the file to which `path` leads.
pub(super) fn openings_of<'a>(path: &Path, opened: &'a OpenedFiles) -> Vec<&'a OpenedFile> {
    let Some(identity) = identify(path) else {
        return Vec::new();
    };
    let is_same = |input: &&OpenedFile| {
        let other = if is_standard(&input.path) {
            Handle::stdin().ok()
        } else {
            identify(&input.path)
        };
        other.as_ref() == Some(&identity)
    };
    opened.iter().filter(is_same).collect()
}

/// Whether both paths lead to one ordinary file that exists.
pub(crate) fn is_same_file(first: &Path, second: &Path) -> bool {
    identify(first).is_some_and(|first| identify(second) == Some(first))
}

/// The identity of the ordinary file at `path`. A device or a pipe has nothing to lose, and opening it might block.
fn identify(path: &Path) -> Option<Handle> {
    if !path.is_file() {
        return None;
    }
    Handle::from_path(path).ok()
}
