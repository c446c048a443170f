//! Small text helpers that every layer needs.

use std::borrow::Cow;
use std::fmt::Display;

use unicode_normalization::char::is_combining_mark;
use unicode_normalization::{UnicodeNormalization, is_nfc};

/// Whether `text` has only letters that NFC never touches: those below U+0300, and basic Cyrillic.
/// A `false` proves nothing.
#[inline]
pub(crate) fn is_surely_nfc(text: &str) -> bool {
    text.is_ascii()
        || !text
            .bytes()
            .fold(false, |doubt, byte| doubt | may_start_unstable_letter(byte))
}

#[inline]
pub(crate) fn may_start_unstable_letter(byte: u8) -> bool {
    (byte >= 0xCC) & (byte & 0xFE != 0xD0)
}

/// [`is_surely_nfc`] from the bits of all a text's code points, joined by `|`: it is Latin, or ASCII and basic
/// Cyrillic.
#[inline]
pub(crate) fn are_surely_nfc(letters: u32) -> bool {
    (letters < 0x200) | (letters & !0x47F == 0)
}

/// `text` in Normalization Form C, borrowed if it is so already.
#[inline]
pub(crate) fn nfc(text: &str) -> Cow<'_, str> {
    if is_surely_nfc(text) || is_nfc(text) {
        Cow::Borrowed(text)
    } else {
        Cow::Owned(text.nfc().collect())
    }
}

/// `text` in Normalization Form C, if that is another string.
#[inline]
pub(crate) fn renormalized(text: &str) -> Option<String> {
    match nfc(text) {
        Cow::Borrowed(_) => None,
        Cow::Owned(normal) => Some(normal),
    }
}

/// Whether a terminal would obey `letter` instead of showing it.
pub(crate) fn is_command(letter: char) -> bool {
    letter.is_control() || matches!(letter, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// `text` with a visible stand-in for each control character.
pub(crate) fn printable(text: &str) -> Cow<'_, str> {
    if !text.chars().any(is_command) {
        return Cow::Borrowed(text);
    }
    let stand_in = |letter: char| match letter {
        '\0'..='\x1F' => char::from_u32(0x2400 + letter as u32).unwrap_or('\u{FFFD}'),
        _ if is_command(letter) => '\u{FFFD}',
        _ => letter,
    };
    Cow::Owned(text.chars().map(stand_in).collect())
}

/// The start of `text` in quotes, for a message.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("“{}…”", printable(&text[..end])),
        None => format!("“{}”", printable(text)),
    }
}

/// A whole number with commas between its thousands.
pub(crate) fn grouped(number: impl Display) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (place, digit) in digits.chars().enumerate() {
        if (digits.len() - place).is_multiple_of(3)
            && text.ends_with(|last: char| last.is_ascii_digit())
        {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// Reads digits, with or without the commas of [`grouped`]. Too large a number is the largest.
pub(crate) fn parse_grouped(text: &str) -> Option<u64> {
    let mut digits = text
        .chars()
        .filter(|&letter| letter != ',')
        .map(|letter| letter.to_digit(10));
    let number = digits.try_fold(0_u64, |number, digit| {
        Some(number.saturating_mul(10).saturating_add(digit?.into()))
    });
    number.filter(|_| text.starts_with(|first: char| first.is_ascii_digit()))
}

/// `1 word`, `2,000 words`.
pub(crate) fn counted(number: impl Display, noun: &str) -> String {
    let number = grouped(number);
    let ending = match (number.as_str(), noun.ends_with('s')) {
        ("1", _) => "",
        (_, true) => "es",
        (_, false) => "s",
    };
    format!("{number} {noun}{ending}")
}

/// The first of a set of words, as `{ε, ed, ing, …}`. Long words are cut short.
pub(crate) fn as_set(words: &[String], shown: usize) -> String {
    let show = |word: &String| match word.char_indices().nth(24) {
        _ if word.is_empty() => "ε".into(),
        Some((end, _)) => format!("{}…", &word[..end]),
        None => word.clone(),
    };
    let items: Vec<String> = words
        .iter()
        .take(shown)
        .map(show)
        .chain((words.len() > shown).then(|| "…".into()))
        .collect();
    format!("{{{}}}", items.join(", "))
}

/// A letter that can be seen on its own.
pub(crate) fn visible(letter: char) -> String {
    match letter {
        _ if letter.is_whitespace() => "␣".into(),
        _ if is_combining_mark(letter) => format!("◌{letter}"),
        _ => printable(letter.encode_utf8(&mut [0; 4])).into(),
    }
}

/// How many bytes `a` and `b` share at their start.
#[inline]
pub(crate) fn shared_bytes(a: &[u8], b: &[u8]) -> usize {
    let length = a.len().min(b.len());
    if length < 8 {
        return a.iter().zip(b).take_while(|(a, b)| a == b).count();
    }
    // Eight bytes at a time; the last load overlaps the one before it.
    let eight = |bytes: &[u8], at: usize| {
        bytes[at..]
            .first_chunk()
            .map_or(0, |chunk| u64::from_le_bytes(*chunk))
    };
    let mut at = 0;
    loop {
        let difference = eight(a, at) ^ eight(b, at);
        if difference != 0 || at == length - 8 {
            return at + difference.trailing_zeros() as usize / 8;
        }
        at = (at + 8).min(length - 8);
    }
}

/// The length in bytes of the whole letters that `a` and `b` share at their start.
#[inline]
pub(crate) fn shared_prefix(a: &str, b: &str) -> usize {
    a.floor_char_boundary(shared_bytes(a.as_bytes(), b.as_bytes()))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn letters_called_stable_are_unchanged_by_nfc_after_any_letter() {
        use unicode_normalization::{IsNormalized, char::canonical_combining_class, is_nfc_quick};
        for letter in ('\0'..=char::MAX)
            .filter(|&letter| is_surely_nfc(&letter.to_string()) || are_surely_nfc(letter.into()))
        {
            assert_eq!(
                is_nfc_quick([letter].into_iter()),
                IsNormalized::Yes,
                "{letter:?}"
            );
            assert_eq!(canonical_combining_class(letter), 0, "{letter:?}");
        }
    }

    #[test]
    fn numbers_are_grouped_by_thousands() {
        assert_eq!(
            [0, 999, 1000, -123, -1234567].map(grouped),
            ["0", "999", "1,000", "-123", "-1,234,567"]
        );
    }

    #[test]
    fn control_characters_become_visible() {
        assert_eq!(printable("a\x1b[2J\u{9b}\0"), "a␛[2J\u{FFFD}␀");
    }

    proptest! {
        #[test]
        fn shared_prefix_agrees_with_comparing_letters(start in "[aéè]{0,20}", a in "[aéè]{0,9}", b in "[aéè]{0,9}") {
            let (a, b) = (format!("{start}{a}"), format!("{start}{b}"));
            let expected: usize = a.chars().zip(b.chars()).take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum();
            prop_assert_eq!(shared_prefix(&a, &b), expected);
        }
    }
}
