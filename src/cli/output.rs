//! Standard output for results, and standard error for notices.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{self, BufWriter, IsTerminal, StdoutLock, Write};

use serde::Serialize;

use crate::error::Result;
use crate::text::{is_terminal_control, printable};

const BUFFER_SIZE: usize = 1 << 16;

/// How a command that did its work ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Outcome {
    Found,
    /// A word was not found, or a misspelling, a difference or a wrong answer was.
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

/// The form in which results are printed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum OutputStyle {
    Text,
    Json,
}

impl OutputStyle {
    /// The style that the flag `--json` chooses.
    pub fn from_json_flag(is_set: bool) -> Self {
        if is_set { Self::Json } else { Self::Text }
    }
}

/// Buffered standard output, which keeps a file's control characters from reaching a terminal.
pub(super) struct Output {
    out: BufWriter<StdoutLock<'static>>,
    is_terminal: bool,
}

impl Output {
    /// Runs `write` on standard output, and flushes what it wrote even if it fails.
    pub fn with<T>(write: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let mut output = Self {
            out: BufWriter::with_capacity(BUFFER_SIZE, io::stdout().lock()),
            is_terminal: io::stdout().is_terminal(),
        };
        let result = write(&mut output);
        output.flush()?;
        result
    }

    /// [`Self::with`] for the last step of a command that has nothing to find.
    pub fn print(write: impl FnOnce(&mut Self) -> Result<()>) -> Result<Outcome> {
        Self::with(write)?;
        Ok(Outcome::Found)
    }

    /// `text` without anything that a terminal would obey. A pipe gets every word that a dictionary can hold unchanged.
    #[inline]
    pub fn safe<'a>(&self, text: &'a str) -> Cow<'a, str> {
        if self.is_terminal || has_control_character(text) {
            printable(text)
        } else {
            text.into()
        }
    }

    /// Prints a word with its number, as `number<TAB>word` or as JSON. A word without an index gets `-` or `null`.
    #[inline]
    pub fn numbered(&mut self, index: Option<u64>, word: &str, style: OutputStyle) -> Result<()> {
        let number = index.map(|index| index + 1);
        if style == OutputStyle::Json {
            return self.json(&serde_json::json!({ "number": number, "word": word }));
        }
        let mut buffer = itoa::Buffer::new();
        let digits = number.map_or("-", |number| buffer.format(number));
        self.out.write_all(digits.as_bytes())?;
        self.out.write_all(b"\t")?;
        self.line(word)
    }

    #[inline]
    pub fn line(&mut self, text: &str) -> Result<()> {
        self.out.write_all(self.safe(text).as_bytes())?;
        Ok(self.out.write_all(b"\n")?)
    }

    /// Prints one line of JSON. It also escapes the control characters that JSON would allow.
    pub fn json(&mut self, value: &impl Serialize) -> Result<()> {
        let json = serde_json::to_string(value).map_err(io::Error::other)?;
        for letter in json.chars() {
            if is_terminal_control(letter) {
                write!(self.out, "\\u{:04x}", u32::from(letter))?;
            } else {
                self.out
                    .write_all(letter.encode_utf8(&mut [0; 4]).as_bytes())?;
            }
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

/// Most words are cleared by a test on their bytes, which has no branches. 0xC2 starts U+0080 to U+009F.
#[inline]
fn has_control_character(text: &str) -> bool {
    let is_suspect = |byte: u8| (byte < 0x20) | (byte == 0x7F) | (byte == 0xC2);
    let has_suspect_byte = text
        .bytes()
        .fold(false, |found, byte| found | is_suspect(byte));
    has_suspect_byte && text.contains(char::is_control)
}

/// Tells the user something on standard error. A closed standard error is no reason to stop.
pub(super) fn notice(text: impl Display) {
    let _ = writeln!(io::stderr(), "note: {text}");
}

/// Tells the user that `option` changes nothing in this run.
pub(super) fn notice_no_effect(option: &str, reason: &str) {
    notice(format!("{option} has no effect, because {reason}"));
}
