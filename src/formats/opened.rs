//! A record of every file that was read, so that none is replaced by an output that lacks some of it.

// Only the command line and the explorer write files by name, and so look at this record.
#![cfg_attr(not(feature = "cli"), expect(dead_code))]

use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

use super::input::Compression;

/// The files that an `Importer` has opened.
#[derive(Clone, Debug, Default)]
pub(crate) struct OpenedFiles(Vec<OpenedFile>);

/// One opening of a file.
#[derive(Clone, Debug)]
pub(super) struct OpenedFile {
    /// The path by which it was opened, or `-` for standard input.
    pub path: PathBuf,
    /// The encoding that the user gave for it.
    pub encoding: Option<&'static Encoding>,
    /// How the file can be written again without loss. Most files cannot be.
    pub rewrite: Option<Rewrite>,
}

/// What it takes to write a file again from the dictionary that was read from it.
#[derive(Clone, Debug)]
pub(super) struct Rewrite {
    /// The name of the format in which it must be written.
    pub format: &'static str,
    /// The comment lines that go before the entries.
    pub header: Vec<String>,
    pub is_gzipped: bool,
}

impl OpenedFiles {
    /// Notes that `path` was read. No output may replace it, unless its reader then allows that.
    ///
    /// A second record of a file protects it for good, since every record must allow the output.
    pub fn record(&mut self, path: &Path) {
        self.record_text(path, None);
    }

    /// [`Self::record`] for a file whose `encoding` the user may have given.
    pub(super) fn record_text(&mut self, path: &Path, encoding: Option<&'static Encoding>) {
        self.0.push(OpenedFile {
            path: path.into(),
            encoding,
            rewrite: None,
        });
    }

    /// Adds the records of `other`.
    pub fn extend(&mut self, other: &Self) {
        self.0.extend_from_slice(&other.0);
    }

    /// Notes that the file which was opened last was understood whole, and can be written again in `format`, behind
    /// the lines of `header`. That is so only if its `compression` is one that is written.
    pub(super) fn allow_rewriting(
        &mut self,
        format: &'static str,
        header: Vec<String>,
        compression: Option<Compression>,
    ) {
        let is_gzipped = compression == Some(Compression::Gzip);
        if let Some(file) = self.0.last_mut()
            && (is_gzipped || compression.is_none())
        {
            file.rewrite = Some(Rewrite {
                format,
                header,
                is_gzipped,
            });
        }
    }

    /// Adds the record of a file that an earlier run has read in place of this one.
    pub(super) fn push(&mut self, file: OpenedFile) {
        self.0.push(file);
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &OpenedFile> {
        self.0.iter()
    }
}
