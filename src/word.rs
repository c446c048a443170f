//! What may be a word, and how many words a dictionary may have.

use std::borrow::Cow;

use crate::error::{Error, Hint, Limit, Problem, Result};
use crate::text::{may_start_unstable_letter, nfc};

/// The most letters in a word.
pub(crate) const MAX_LETTERS: usize = 10_000;

/// The longest path that is followed through an automaton: a word, and the analysis that may be coded after it.
pub(crate) const MAX_PATH: usize = 4 * MAX_LETTERS;

/// The most words in a dictionary.
pub(crate) const MAX_WORDS: u64 = 1 << 63;

const WORD_LENGTH_LIMIT: Limit = Limit::count("the word has", MAX_LETTERS as u64, "letters");

/// The one ASCII control character that is not below the space.
const DELETE: u8 = 0x7F;
/// The first UTF-8 byte of the control characters U+0080 to U+009F, and of some harmless symbols.
const C1_CONTROL_LEAD_BYTE: u8 = 0xC2;

/// Returns `word` as a dictionary stores it, in Normalization Form C.
///
/// Fails if it has a control character or more than [`MAX_LETTERS`] letters.
pub(crate) fn validate_word(word: &str) -> Result<Cow<'_, str>> {
    if word.len() <= MAX_LETTERS && is_plain(word.as_bytes()) {
        return Ok(Cow::Borrowed(word));
    }
    if let Some((offset, control)) = word.char_indices().find(|(_, letter)| letter.is_control()) {
        return Err(control_character_error(word, offset, control));
    }

    let word = nfc(word);
    let letters = word.chars().count();
    if letters > MAX_LETTERS {
        let error = Error::over_limit_with(WORD_LENGTH_LIMIT, letters as u64);
        return Err(error.with_hint("is this running text? A word list has one word a line"));
    }
    Ok(word)
}

/// The error for a `word` that has the control `character` at the byte `offset`.
fn control_character_error(word: &str, offset: usize, character: char) -> Error {
    let error_quoting = |word: &str| {
        let word = word.to_owned();
        Error::from(Problem::ControlCharacter { word, character })
    };

    // What follows a control character may be the noise of a binary file.
    let start = &word[..offset + character.len_utf8()];
    match character {
        '\t' => error_quoting(word).with_hint(
            "a list has one word a line, and a table has the same columns on every line",
        ),
        '\u{1B}' => error_quoting(start).with_hint(
            "that starts a terminal's colour code; make the list again with colours turned off",
        ),
        '\0' => error_quoting(start)
            .with_hint("check that this is a text file")
            .with_hint(Hint::ChooseEncoding),
        // These are letters and marks in the encodings of Windows.
        '\u{80}'..='\u{9F}' => error_quoting(start)
            .with_hint("it may once have been converted from the wrong encoding"),
        _ => error_quoting(start)
            .with_hint("check that this is a text file, and take the character out"),
    }
}

/// Whether `text` certainly has no control character and needs no normalizing. A `false` proves nothing.
#[inline]
fn is_plain(text: &[u8]) -> bool {
    // With `|` and `fold` in place of `||` and `any` there is no branch, so this compiles to vector instructions.
    let needs_check = |byte: u8| {
        (byte < b' ')
            | (byte == DELETE)
            | (byte == C1_CONTROL_LEAD_BYTE)
            | may_start_unstable_letter(byte)
    };
    !text
        .iter()
        .fold(false, |found, &byte| found | needs_check(byte))
}

/// [`is_plain`] for the bytes from `start` on.
///
/// It may also look at a few bytes before them, because checking a fixed number of bytes needs no loop.
#[inline]
pub(crate) fn is_plain_from(text: &[u8], start: usize) -> bool {
    const CHUNK: usize = 8;
    const HALF_CHUNK: usize = CHUNK / 2;

    match (text.last_chunk::<CHUNK>(), text.last_chunk::<HALF_CHUNK>()) {
        (Some(last), _) if text.len() - start <= CHUNK => is_plain(last),
        // Two halves that overlap cover a text that is shorter than a chunk.
        (None, Some(last_half)) => is_plain(&text[..HALF_CHUNK]) & is_plain(last_half),
        _ => is_plain(&text[start..]),
    }
}
