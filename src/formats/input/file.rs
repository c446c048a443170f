//! A file or a pipe, unzipped, with its first bytes kept for a look ahead.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};

use flate2::read::MultiGzDecoder;

use crate::error::{Error, InFile, Result};
use crate::progress::Progress;

/// How much of a file detection sees.
const HEAD: u64 = 1 << 16;
/// The most that a gzip file may unzip to.
const MAX_UNZIPPED: u64 = 8 << 30;
/// The most bytes of a file that must be read whole.
pub(crate) const MAX_IN_MEMORY: u64 = 1 << 30;

pub(crate) struct Input {
    pub name: String,
    /// Where the files that belong with this one are looked for.
    pub path: Option<PathBuf>,
    pub head: Vec<u8>,
    pub is_zipped: bool,
    rest: Box<dyn Read>,
}

impl Input {
    /// Opens `path`, or standard input for `-`.
    pub fn open(path: &Path, progress: &Progress) -> Result<Self> {
        if is_standard(path) {
            progress.begin("reading", 0);
            return Self::new("standard input", Watched(io::stdin(), progress.clone()));
        }
        let name = path.display().to_string();
        if path.is_dir() {
            return Err(Error::invalid("this is a folder, not a file").in_file(name));
        }
        let file = File::open(path).in_file(&name)?;
        progress.begin(
            "reading",
            file.metadata().map_or(0, |metadata| metadata.len()),
        );
        Ok(Self {
            path: Some(path.to_owned()),
            ..Self::new(&name, Watched(file, progress.clone()))?
        })
    }

    pub fn new(name: &str, reader: impl Read + 'static) -> Result<Self> {
        let input = Self::peeking(name, Box::new(reader), false)?;
        if !input.head.starts_with(&[0x1F, 0x8B]) {
            return Ok(input);
        }
        Self::peeking(
            name,
            Box::new(Unzipped(MultiGzDecoder::new(input.into_reader()), 0)),
            true,
        )
    }

    fn peeking(name: &str, mut rest: Box<dyn Read>, is_zipped: bool) -> Result<Self> {
        let mut head = Vec::new();
        rest.by_ref()
            .take(HEAD)
            .read_to_end(&mut head)
            .in_file(name)?;
        Ok(Self {
            name: name.into(),
            path: None,
            head,
            is_zipped,
            rest,
        })
    }

    /// Whether the head is all that there is.
    pub fn is_short(&self) -> bool {
        (self.head.len() as u64) < HEAD
    }

    pub fn into_reader(self) -> Box<dyn Read> {
        // A terminal would wait for a second end of input.
        let rest = if self.is_short() {
            Box::new(io::empty())
        } else {
            self.rest
        };
        Box::new(Cursor::new(self.head).chain(rest))
    }

    pub fn into_bytes(self) -> Result<Vec<u8>> {
        let name = self.name.clone();
        read_whole(self.into_reader()).in_file(name)
    }

    /// The file name's extension in lower case, not counting that of a compressor.
    pub fn extension(&self) -> String {
        let path = self.unzipped_path().unwrap_or_default();
        path.extension()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase()
    }

    /// The file beside this one that has the same stem and `extension`, zipped or not.
    pub fn sibling(&self, extension: &str) -> Option<PathBuf> {
        let path = self.unzipped_path()?;
        let spellings = [
            extension.into(),
            extension.to_uppercase(),
            format!("{extension}.dz"),
            format!("{extension}.gz"),
        ];
        spellings
            .into_iter()
            .map(|extension| path.with_extension(extension))
            .find(|path| path.is_file())
    }

    fn unzipped_path(&self) -> Option<PathBuf> {
        let path = self.path.as_ref()?;
        let is_zipped = path
            .extension()
            .is_some_and(|extension| extension == "gz" || extension == "dz");
        Some(if is_zipped {
            path.with_extension("")
        } else {
            path.clone()
        })
    }
}

/// Whether `path` stands for standard input or output.
pub(crate) fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

pub(crate) fn read_whole(reader: impl Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    match reader.take(MAX_IN_MEMORY + 1).read_to_end(&mut bytes)? as u64 {
        ..=MAX_IN_MEMORY => Ok(bytes),
        _ => Err(Error::limit(
            "the file has more than 1 GB, the limit for one that is read whole",
        )),
    }
}

/// Reports what it reads, and fails once the work is cancelled.
struct Watched<R>(R, Progress);

impl<R: Read> Read for Watched<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.0.read(buffer)?;
        self.1.advance(count as u64).map_err(io::Error::other)?;
        Ok(count)
    }
}

/// Counts what it unzips.
struct Unzipped(MultiGzDecoder<Box<dyn Read>>, u64);

impl Read for Unzipped {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self
            .0
            .read(buffer)
            .map_err(|error| match error.downcast::<Error>() {
                Ok(ours) => io::Error::other(ours),
                Err(error) => {
                    io::Error::other(Error::damaged(format!("it does not unzip: {error}")))
                }
            })?;
        self.1 += count as u64;
        if self.1 > MAX_UNZIPPED {
            return Err(io::Error::other(Error::limit(
                "the file unzips to more than 8 GB, the limit",
            )));
        }
        Ok(count)
    }
}
