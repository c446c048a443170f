//! The tokenizer: cuts running text into words, and leaves out URLs and addresses.

use std::ops::Range;

use unicode_normalization::char::is_combining_mark;

use super::addresses::{address_length, starts_address};
use super::marks::{HYPHENS, SOFT_HYPHEN, WordMarks};

/// The zero-width non-joiner and joiner, which Persian and the scripts of India write inside words.
const JOINERS: [char; 2] = ['\u{200C}', '\u{200D}'];

/// Runs of letters and digits, with the marks that join them.
#[derive(Clone, Copy)]
pub(super) struct TextToken<'a> {
    /// The byte at which the token starts in the whole text.
    pub offset: usize,
    pub text: &'a str,
}

impl<'a> TextToken<'a> {
    /// These `bytes` of the whole `text`.
    #[inline]
    pub fn of(text: &'a str, bytes: Range<usize>) -> Self {
        Self {
            offset: bytes.start,
            text: &text[bytes],
        }
    }

    /// The byte behind the token in the whole text.
    #[inline]
    pub fn end(self) -> usize {
        self.offset + self.text.len()
    }

    /// The parts of the token between its hyphens. A token without any is its own only part.
    #[inline]
    pub fn split_at_hyphens(self) -> impl Iterator<Item = TextToken<'a>> {
        let parts = self.text.split(HYPHENS);
        parts
            .filter(|text| text.contains(char::is_alphanumeric))
            .map(move |text| self.part(text))
    }

    /// The token for `text`, which is a slice of this one's.
    #[inline]
    pub fn part(self, text: &'a str) -> Self {
        let offset_in_token = text.as_ptr().addr() - self.text.as_ptr().addr();
        let offset = self.offset + offset_in_token;
        Self { offset, text }
    }
}

/// An iterator over the tokens of a text.
pub(super) struct Tokenizer<'a, 'm> {
    text: &'a str,
    marks: &'m WordMarks,
    /// The byte from which the next token is looked for.
    position: usize,
}

impl<'a, 'm> Tokenizer<'a, 'm> {
    pub fn new(text: &'a str, marks: &'m WordMarks) -> Self {
        Self {
            text,
            marks,
            position: 0,
        }
    }

    /// The offset of the next letter or digit.
    #[inline]
    fn next_start(&self) -> Option<usize> {
        // Spaces and punctuation are mostly ASCII, which is skipped without decoding it.
        let bytes = self.text.as_bytes();
        let may_start_word = |byte: &u8| byte.is_ascii_alphanumeric() || !byte.is_ascii();
        let mut start = self.position + bytes[self.position..].iter().position(may_start_word)?;
        if !bytes[start].is_ascii() {
            start += self.text[start..].find(char::is_alphanumeric)?;
        }
        Some(start)
    }

    /// The end of the run of letters and digits that starts at `start`.
    #[inline]
    fn run_end(&self, start: usize) -> usize {
        let bytes = self.text.as_bytes();
        let ascii_end = start + ascii_run_length(&bytes[start..]);
        if bytes.get(ascii_end).is_none_or(u8::is_ascii) {
            return ascii_end;
        }
        match self.text[ascii_end..].find(|letter| !is_in_word(letter)) {
            Some(length) => ascii_end + length,
            None => self.text.len(),
        }
    }

    /// The end of a token whose first run ends at `end`, after any runs that single marks join to it.
    #[inline]
    fn joined_runs_end(&self, mut end: usize) -> usize {
        let is_joining_mark = |mark| self.marks.joins_letters(mark);
        while let Some(after_mark) = self.text[end..].strip_prefix(is_joining_mark)
            && after_mark.starts_with(char::is_alphanumeric)
        {
            end = self.run_end(self.text.len() - after_mark.len());
        }
        end
    }

    /// The end of a token that goes on from `end` over the marks that count as letters, as far as letters follow them.
    #[inline]
    fn end_across_marks(&self, mut end: usize) -> usize {
        loop {
            let rest = self.text[end..].trim_start_matches(|mark| self.marks.is_like_letter(mark));
            let next_run = self.text.len() - rest.len();
            if next_run == end || !rest.starts_with(char::is_alphanumeric) {
                return end;
            }
            end = self.joined_runs_end(self.run_end(next_run));
        }
    }
}

impl<'a> Iterator for Tokenizer<'a, '_> {
    type Item = TextToken<'a>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let offset = self.next_start()?;
            let end = self.run_end(offset);

            // Most words are followed by a space, which rules out all that is tested below.
            if self.text.as_bytes().get(end) == Some(&b' ') {
                self.position = end + 1;
                let text = &self.text[offset..end];
                return Some(TextToken { offset, text });
            }

            self.position = self.joined_runs_end(end);
            let text = &self.text[offset..self.position];
            let rest = &self.text[self.position..];
            if !starts_address(text, rest, self.marks) {
                self.position = self.end_across_marks(self.position);
                return Some(TextToken::of(self.text, offset..self.position));
            }
            self.position += address_length(rest);
        }
    }
}

/// Whether `letter` continues a run of letters and digits.
#[inline]
pub(super) fn is_in_word(letter: char) -> bool {
    if letter.is_ascii() {
        return letter.is_ascii_alphanumeric();
    }
    letter.is_alphanumeric()
        || is_combining_mark(letter)
        || letter == SOFT_HYPHEN
        || JOINERS.contains(&letter)
}

/// How many ASCII letters and digits `bytes` starts with.
///
/// Letters are tested eight at a time in one integer (SIMD within a register), so that the length of a word decides no
/// branch. From the first byte that is no letter, the rest are tested one by one.
#[inline]
fn ascii_run_length(bytes: &[u8]) -> usize {
    let mut length = 0;
    while let Some(&chunk) = bytes[length..].first_chunk() {
        let non_letters = flag_non_letters(u64::from_le_bytes(chunk));
        length += (non_letters.trailing_zeros() / u8::BITS) as usize;
        if non_letters != 0 {
            break;
        }
    }
    let rest = bytes[length..].iter();
    length + rest.take_while(|byte| byte.is_ascii_alphanumeric()).count()
}

/// Sets the top bit of each byte of `chunk` that is not an ASCII letter, and clears all other bits.
#[inline]
fn flag_non_letters(chunk: u64) -> u64 {
    /// Multiplying a byte by this repeats it in all eight places.
    const IN_EACH_BYTE: u64 = u64::from_le_bytes([1; 8]);
    const TOP_BIT: u8 = 0x80;
    const TOP_BITS: u64 = TOP_BIT as u64 * IN_EACH_BYTE;
    const LOWER_CASE_BITS: u64 = (b'a' - b'A') as u64 * IN_EACH_BYTE;

    let lowered = (chunk & !TOP_BITS) | LOWER_CASE_BITS;
    // Adding to seven bits carries into the eighth exactly when they reach the bound.
    let at_least = |bound: u8| lowered + u64::from(TOP_BIT - bound) * IN_EACH_BYTE;
    let is_ascii = !chunk;
    let is_letter = at_least(b'a') & !at_least(b'z' + 1) & is_ascii;
    !is_letter & TOP_BITS
}

#[cfg(test)]
mod tests {
    use super::ascii_run_length;

    #[test]
    fn a_run_ends_at_the_first_byte_that_is_no_letter_or_digit() {
        let letters = *b"AzaZmAzaZmAzaZmAzaZ";
        for byte in 0..=u8::MAX {
            for position in 0..letters.len() {
                let mut bytes = letters;
                bytes[position] = byte;
                let expected = if byte.is_ascii_alphanumeric() {
                    bytes.len()
                } else {
                    position
                };
                assert_eq!(
                    ascii_run_length(&bytes),
                    expected,
                    "{byte:#x} at {position}"
                );
            }
        }
    }
}
