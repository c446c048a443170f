//! What may be a word, and how many of them a dictionary may have.

use std::borrow::Cow;

use crate::error::{Error, Result};
use crate::text::{grouped, may_start_unstable_letter, nfc, quoted};

/// The most letters in a word.
pub(crate) const MAX_LETTERS: usize = 10_000;

/// The longest path that is followed: a word, and what may be coded behind it.
pub(crate) const MAX_PATH: usize = 4 * MAX_LETTERS;

/// The most words in a dictionary.
pub(crate) const MAX_WORDS: u64 = 1 << 63;

/// Whether `text` surely needs neither normalizing nor refusing. A `false` proves nothing.
#[inline]
pub(crate) fn is_plain(text: &[u8]) -> bool {
    // 0xC2 starts the control characters U+0080 to U+009F.
    let doubtful = |byte: u8| {
        (byte < 0x20) | (byte == 0x7F) | (byte == 0xC2) | may_start_unstable_letter(byte)
    };
    !text
        .iter()
        .fold(false, |doubt, &byte| doubt | doubtful(byte))
}

/// [`is_plain`] for the bytes from `start` on. It may look at a few before them, because a fixed number needs no loop.
#[inline]
pub(crate) fn is_plain_from(text: &[u8], start: usize) -> bool {
    match (text.last_chunk::<8>(), text.last_chunk::<4>()) {
        (Some(last), _) if text.len() - start <= 8 => is_plain(last),
        (None, Some(last)) => is_plain(&text[..4]) & is_plain(last),
        _ => is_plain(&text[start..]),
    }
}

/// `word` as a dictionary stores it, or the reason that none can.
pub(crate) fn admit(word: &str) -> Result<Cow<'_, str>> {
    if word.len() <= MAX_LETTERS && is_plain(word.as_bytes()) {
        return Ok(Cow::Borrowed(word));
    }
    if let Some((at, control)) = word.char_indices().find(|(_, letter)| letter.is_control()) {
        // What follows a tab helps to find the line. What follows any other may be the noise of a binary file.
        let shown = if control == '\t' {
            word
        } else {
            &word[..at + control.len_utf8()]
        };
        let error = Error::invalid(format!(
            "{} has the control character U+{:04X}",
            quoted(shown),
            control as u32
        ));
        return Err(error.with_hint(match control {
            '\t' => "a list has one word a line, or on every line a word and a count that is not negative",
            _ => "is this a text file? If it is UTF-16, say so with --encoding",
        }));
    }
    let word = nfc(word);
    match word.chars().count() {
        0..=MAX_LETTERS => Ok(word),
        letters => Err(Error::limit(format!(
            "the word has {} letters; the limit is {}",
            grouped(letters),
            grouped(MAX_LETTERS)
        ))
        .with_hint("is this running text? A word list has one word a line")),
    }
}
