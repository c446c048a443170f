//! Splits any bytes, valid UTF-8 or not, into gaps and words.

/// The most bytes that one character takes in UTF-8.
const MAX_CHARACTER_BYTES: usize = 4;

/// A word, with the bytes that come before it.
pub(super) struct GapAndWord<'a> {
    /// Everything that is not a letter: spaces, punctuation, digits and invalid bytes.
    pub gap: &'a [u8],
    /// Letters, with any apostrophes between them. It is empty only at the end of the text.
    pub word: &'a str,
}

impl<'a> GapAndWord<'a> {
    /// The first gap of `bytes`, and the word after it.
    pub fn first_in(bytes: &'a [u8]) -> Self {
        let is_letter_at = |offset| character_at(bytes, offset).is_some_and(char::is_alphabetic);
        let start = (0..bytes.len())
            .find(|&offset| is_letter_at(offset))
            .unwrap_or(bytes.len());

        let mut end = start;
        while let Some(character) = character_at(bytes, end) {
            let next = end + character.len_utf8();
            let is_inner_apostrophe = matches!(character, '\'' | '’') && is_letter_at(next);
            if !character.is_alphabetic() && !is_inner_apostrophe {
                break;
            }
            end = next;
        }

        Self {
            gap: &bytes[..start],
            word: str::from_utf8(&bytes[start..end]).unwrap_or_default(),
        }
    }
}

/// The character that starts at `offset`, if a valid one does.
fn character_at(bytes: &[u8], offset: usize) -> Option<char> {
    let end = bytes.len().min(offset + MAX_CHARACTER_BYTES);
    let chunk = bytes.get(offset..end)?.utf8_chunks().next()?;
    chunk.valid().chars().next()
}
