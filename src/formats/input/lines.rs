//! Text as people save it: in any encoding, with any line ends. This is the one place where it is decoded.

use std::io::{self, Cursor, Read};
use std::ops::Range;
use std::path::Path;

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8};

use super::encoding::{guess_encoding, is_mostly_utf8, unmarked_utf16};
use super::file::Input;
use crate::error::{Error, InFile, Result};
use crate::formats::options::Reading;

const CHUNK: usize = 1 << 16;
/// The longest line that is read whole, in bytes.
const MAX_LINE: usize = 1 << 20;

pub(crate) struct Lines {
    pub name: String,
    source: Box<dyn Read>,
    /// Chosen at the first byte that is not ASCII.
    decoder: Option<Decoder>,
    guessed: Option<&'static Encoding>,
    text: String,
    /// Where the part of `text` that has not been given out begins.
    at: usize,
    number: u64,
    is_after_return: bool,
    is_mid_line: bool,
    is_fresh: bool,
    /// Set once nothing more will be decoded, with the reason if it is not the end of the input.
    end: Option<Result<()>>,
}

pub(crate) struct Piece<'a> {
    pub line: u64,
    pub text: &'a str,
    pub ends_line: bool,
}

impl Lines {
    pub fn new(name: &str, source: Box<dyn Read>, encoding: Option<&'static Encoding>) -> Self {
        Self {
            name: name.into(),
            source,
            decoder: encoding.map(Encoding::new_decoder),
            guessed: None,
            text: String::new(),
            at: 0,
            number: 0,
            is_after_return: false,
            is_mid_line: false,
            is_fresh: true,
            end: None,
        }
    }

    pub fn of(input: Input, encoding: Option<&'static Encoding>) -> Self {
        Self::new(&input.name.clone(), input.into_reader(), encoding)
    }

    /// The lines of the head of `input` that are not blank, as far as they can be read.
    pub(crate) fn sample(input: &Input, encoding: Option<&'static Encoding>) -> Vec<String> {
        let mut lines = Self::new("", Box::new(Cursor::new(input.head.clone())), encoding);
        let mut sample = Vec::new();
        while let Ok(Some(line)) = lines.next_line() {
            sample.extend((!is_blank(line)).then(|| line.to_owned()));
        }
        if !input.is_short() && lines.end.is_some_and(|end| end.is_ok()) {
            sample.pop();
        }
        sample
    }

    /// Calls `visit` with each line of `input` that is not blank. Its errors get the file and the line.
    pub(crate) fn each(
        input: Input,
        reading: &mut Reading,
        mut visit: impl FnMut(&str) -> Result<()>,
    ) -> Result<()> {
        let mut lines = Self::of(input, reading.encoding);
        while let Some(line) = lines.next_line()? {
            if !is_blank(line) {
                visit(line).map_err(|error| lines.locate(error))?;
            }
        }
        lines.report_guess(reading);
        Ok(())
    }

    /// All of a small file, such as one of rules, with `\n` for its line ends.
    pub fn whole(path: &Path, reading: &mut Reading) -> Result<String> {
        let mut lines = Self::of(Input::open(path, &reading.progress)?, None);
        let mut text = String::new();
        while let Some(line) = lines.next_line()? {
            text.extend([line, "\n"]);
            if text.len() > 16 * MAX_LINE {
                return Err(lines.locate(Error::limit(
                    "the file has more than 16 MB, the limit for its kind",
                )));
            }
        }
        lines.report_guess(reading);
        Ok(text)
    }

    pub fn report_guess(&self, reading: &mut Reading) {
        if let Some(encoding) = self.guessed {
            reading.notice(
                &self.name,
                format!(
                    "read as {}, which is a guess; --encoding overrides it",
                    encoding.name()
                ),
            );
        }
    }

    /// The number of the line last given out, from 1.
    pub fn number(&self) -> u64 {
        self.number
    }

    pub fn locate(&self, error: Error) -> Error {
        error.in_file(&self.name).at_line(self.number)
    }

    /// Whether the next line can be had without waiting for more input.
    pub fn has_line_ready(&self) -> bool {
        let rest = &self.text.as_bytes()[self.at..];
        let rest = rest
            .strip_prefix(b"\n")
            .filter(|_| self.is_after_return)
            .unwrap_or(rest);
        memchr::memchr2(b'\n', b'\r', rest).is_some()
    }

    /// The next line, without its end.
    #[inline]
    pub fn next_line(&mut self) -> Result<Option<&str>> {
        let piece = self.advance()?;
        if self.is_mid_line {
            let error =
                Error::limit("the line has more than 1 MB; the limit for a word is 10,000 letters");
            return Err(self
                .locate(error.with_hint("is this running text? A word list has one word a line")));
        }
        Ok(piece.map(|piece| &self.text[piece]))
    }

    /// The next line; or of a very long line, the next piece, cut at a space where there is one.
    pub fn next_piece(&mut self) -> Result<Option<Piece<'_>>> {
        Ok(self.advance()?.map(|range| Piece {
            line: self.number,
            text: &self.text[range],
            ends_line: !self.is_mid_line,
        }))
    }

    #[inline]
    fn advance(&mut self) -> Result<Option<Range<usize>>> {
        let (length, line_end) = loop {
            if self.is_after_return && self.at < self.text.len() {
                self.at += usize::from(self.text.as_bytes()[self.at] == b'\n');
                self.is_after_return = false;
            }
            let rest = &self.text[self.at..];
            match (memchr::memchr2(b'\n', b'\r', rest.as_bytes()), &self.end) {
                (Some(length), _) => break (length, Some(rest.as_bytes()[length])),
                _ if rest.len() > MAX_LINE => {
                    break (
                        rest.rfind([' ', '\t'])
                            .map_or(rest.len(), |space| space + 1),
                        None,
                    );
                }
                (_, None) => self.fill().in_file(&self.name)?,
                (_, Some(Err(error))) => {
                    return Err(error
                        .clone()
                        .in_file(&self.name)
                        .at_line(self.number + u64::from(!self.is_mid_line)));
                }
                _ if rest.is_empty() => {
                    self.is_mid_line = false;
                    return Ok(None);
                }
                _ => break (rest.len(), Some(0)),
            }
        };
        let start = self.at;
        self.at = (start + length + usize::from(line_end.is_some())).min(self.text.len());
        self.number += u64::from(!self.is_mid_line);
        (self.is_mid_line, self.is_after_return) = (line_end.is_none(), line_end == Some(b'\r'));
        Ok(Some(start..start + length))
    }

    #[cold]
    fn fill(&mut self) -> io::Result<()> {
        self.text.drain(..std::mem::take(&mut self.at));
        let mut raw = vec![0; CHUNK];
        let count = loop {
            match self.source.read(&mut raw) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                result => break result?,
            }
        };
        raw.truncate(count);
        if self.decoder.is_none() {
            self.decoder = self
                .detect(&mut raw)?
                .map(Encoding::new_decoder_with_bom_removal);
        }
        self.is_fresh = false;
        self.end = raw.is_empty().then_some(Ok(()));

        let Some(decoder) = &mut self.decoder else {
            self.text.push_str(&String::from_utf8_lossy(&raw));
            return Ok(());
        };
        self.text.reserve(3 * raw.len() + 16);
        if let (DecoderResult::Malformed(..), _) =
            decoder.decode_to_string_without_replacement(&raw, &mut self.text, raw.is_empty())
        {
            let error = Error::invalid(format!(
                "these bytes are not {} text",
                decoder.encoding().name()
            ));
            self.end = Some(Err(error.with_hint(
                "if it is text in another encoding, name that with --encoding",
            )));
        }
        Ok(())
    }

    /// The encoding that `raw` shows; none while all is ASCII. It may read on to have more to go by.
    fn detect(&mut self, raw: &mut Vec<u8>) -> io::Result<Option<&'static Encoding>> {
        if self.is_fresh {
            if let Some((encoding, _)) = Encoding::for_bom(raw) {
                return Ok(Some(encoding));
            }
            self.guessed = unmarked_utf16(raw);
        }
        if self.guessed.is_some() || raw.is_ascii() {
            return Ok(self.guessed);
        }
        if !is_mostly_utf8(raw) {
            self.source
                .by_ref()
                .take(4 * CHUNK as u64)
                .read_to_end(raw)?;
        }
        self.guessed = Some(guess_encoding(raw)).filter(|&encoding| encoding != UTF_8);
        Ok(self.guessed.or(Some(UTF_8)))
    }
}

/// `line` without the padding around it, and without the marks that joining or copying files leaves behind.
#[inline]
pub(crate) fn trimmed(line: &str) -> &str {
    if let [b'!'..=b'z', .., b'!'..=b'z'] = line.as_bytes() {
        return line;
    }
    line.trim_matches(|letter: char| {
        letter.is_whitespace() || matches!(letter, '\u{FEFF}' | '\u{200B}' | '\u{1A}')
    })
}

#[inline]
fn is_blank(line: &str) -> bool {
    !line.as_bytes().first().is_some_and(u8::is_ascii_graphic) && trimmed(line).is_empty()
}
