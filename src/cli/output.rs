//! Standard output, standard error, and files that are written.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{self, BufWriter, IsTerminal, StdoutLock, Write};
use std::path::{Path, PathBuf};

use serde::Serialize;

use crate::dictionary::{MAGIC, atomic};
use crate::error::{Error, Result};
use crate::formats::{Importer, is_standard};
use crate::text::{is_terminal_control, printable};

/// How a command that did its work ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Outcome {
    Found,
    /// A word was not found, or a misspelling was.
    NotFound,
}

impl Outcome {
    pub fn of(is_found: bool) -> Self {
        if is_found {
            Self::Found
        } else {
            Self::NotFound
        }
    }
}

pub(super) struct Output {
    out: BufWriter<StdoutLock<'static>>,
    is_terminal: bool,
}

impl Output {
    /// Runs `write` on standard output, and flushes what it wrote even if it fails.
    pub fn with<T>(write: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let mut output = Self {
            out: BufWriter::with_capacity(1 << 16, io::stdout().lock()),
            is_terminal: io::stdout().is_terminal(),
        };
        let result = write(&mut output);
        output.flush()?;
        result
    }

    pub fn print(write: impl FnOnce(&mut Self) -> Result<()>) -> Result<Outcome> {
        Self::with(write).map(|()| Outcome::Found)
    }

    /// `text` without anything that a terminal would obey. A pipe gets every word that a dictionary can hold unchanged.
    #[inline]
    pub fn safe<'a>(&self, text: &'a str) -> Cow<'a, str> {
        let may_have_control = text.bytes().fold(false, |doubt, byte| {
            doubt | (byte < 0x20) | (byte == 0x7F) | (byte == 0xC2)
        });
        if self.is_terminal || may_have_control && text.contains(char::is_control) {
            printable(text)
        } else {
            text.into()
        }
    }

    /// `number<TAB>word`, with `-` for no number.
    #[inline]
    pub fn numbered(&mut self, index: Option<u64>, word: &str, as_json: bool) -> Result<()> {
        let number = index.map(|index| index + 1);
        if as_json {
            return self.json(&serde_json::json!({ "number": number, "word": word }));
        }
        let mut digits = itoa::Buffer::new();
        self.out.write_all(
            number
                .map_or("-", |number| digits.format(number))
                .as_bytes(),
        )?;
        self.out.write_all(b"\t")?;
        self.line(word)
    }

    #[inline]
    pub fn line(&mut self, text: &str) -> Result<()> {
        self.out.write_all(self.safe(text).as_bytes())?;
        Ok(self.out.write_all(b"\n")?)
    }

    /// One line of JSON.
    pub fn json(&mut self, value: &impl Serialize) -> Result<()> {
        for letter in serde_json::to_string(value)
            .map_err(io::Error::other)?
            .chars()
        {
            if is_terminal_control(letter) {
                write!(self.out, "\\u{:04x}", letter as u32)
            } else {
                self.out
                    .write_all(letter.encode_utf8(&mut [0; 4]).as_bytes())
            }?;
        }
        Ok(self.out.write_all(b"\n")?)
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.out.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

pub(super) fn notice(text: impl Display) {
    let _ = writeln!(io::stderr(), "note: {text}");
}

/// Refuses to write a built file over an input that is not one, because it would not have all of that input.
pub(super) fn spare_inputs<'a>(
    inputs: impl IntoIterator<Item = &'a PathBuf>,
    output: &Path,
) -> Result<()> {
    let is_input = inputs
        .into_iter()
        .any(|input| atomic::is_same_file(input, output));
    if is_input && !Importer::default().open(output)?.head.starts_with(MAGIC) {
        return Err(atomic::input_at_risk(output));
    }
    Ok(())
}

/// Replaces the file at `path`, or writes to standard output for `-`.
pub(super) fn write_file(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    if is_standard(path) {
        Output::with(|out| write(out))
    } else {
        atomic::replace(path, write)
    }
}

/// [`write_file`] for bytes that are not text.
pub(super) fn write_bytes(path: &Path, bytes: &[u8]) -> Result<()> {
    if is_standard(path) && io::stdout().is_terminal() {
        return Err(
            Error::invalid("these bytes are not for a terminal").with_hint("name a file with -o")
        );
    }
    write_file(path, |out| Ok(out.write_all(bytes)?))
}
