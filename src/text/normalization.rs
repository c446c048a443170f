//! Unicode Normalization Form C (NFC), with quick checks that spare most text the lookups in Unicode's tables.
//!
//! A letter is *stable* if NFC leaves it alone whatever stable letter comes before it. The quick checks know two ranges
//! of stable letters: all below U+0300, and basic Cyrillic, U+0400 to U+047F.

use std::borrow::Cow;

use unicode_normalization::{UnicodeNormalization, is_nfc};

/// The first UTF-8 byte of U+0300, the first combining mark.
const FIRST_UNSTABLE_LEAD_BYTE: u8 = 0xCC;
/// Basic Cyrillic letters start with this UTF-8 byte or the next, which differs only in the lowest bit.
const CYRILLIC_LEAD_BYTE: u8 = 0xD0;

/// The highest power of two below the first combining mark.
const LATIN_END: u32 = 0x200;
/// The code points that have no other bits than these are ASCII and basic Cyrillic.
const ASCII_AND_CYRILLIC_BITS: u32 = 0x47F;

/// `text` in NFC, borrowed if it is so already.
#[inline]
pub(crate) fn nfc(text: &str) -> Cow<'_, str> {
    if has_only_stable_letters(text) || is_nfc(text) {
        Cow::Borrowed(text)
    } else {
        Cow::Owned(text.nfc().collect())
    }
}

/// Whether `letter` is one of the Latin ligatures of print, such as ﬁ, which text from a PDF file has.
#[inline]
pub(crate) fn is_ligature(letter: char) -> bool {
    ('ﬀ'..='ﬆ').contains(&letter)
}

/// `text` with the letters of each ligature in its place.
pub(crate) fn without_ligatures(text: &str) -> String {
    let mut letters = String::with_capacity(text.len());
    for letter in text.chars() {
        if is_ligature(letter) {
            letters.extend(letter.nfkc());
        } else {
            letters.push(letter);
        }
    }
    letters
}

/// `text` in NFC, or `None` if it is so already.
#[inline]
pub(crate) fn renormalized(text: &str) -> Option<String> {
    match nfc(text) {
        Cow::Borrowed(_) => None,
        Cow::Owned(normalized) => Some(normalized),
    }
}

/// Whether the UTF-8 `byte` starts a letter outside the ranges that are known to be stable.
#[inline]
pub(crate) fn may_start_unstable_letter(byte: u8) -> bool {
    (byte >= FIRST_UNSTABLE_LEAD_BYTE) & (byte & !1 != CYRILLIC_LEAD_BYTE)
}

/// Whether a text is certainly in NFC, given the bitwise OR of its code points. A `false` proves nothing.
#[inline]
pub(crate) fn is_nfc_by_code_point_bits(bits: u32) -> bool {
    (bits < LATIN_END) | (bits & !ASCII_AND_CYRILLIC_BITS == 0)
}

/// Whether all letters of `text` are known to be stable. A `false` proves nothing.
#[inline]
fn has_only_stable_letters(text: &str) -> bool {
    // Unlike `any`, a fold has no early exit, so it compiles to vector instructions.
    let check_byte = |found, byte| found | may_start_unstable_letter(byte);
    text.is_ascii() || !text.bytes().fold(false, check_byte)
}

#[cfg(test)]
mod tests {
    use unicode_normalization::char::canonical_combining_class;
    use unicode_normalization::{IsNormalized, is_nfc_quick};

    use super::*;

    #[test]
    fn letters_called_stable_are_unchanged_by_nfc_after_any_letter() {
        let is_called_stable = |letter: &char| {
            has_only_stable_letters(letter.encode_utf8(&mut [0; 4]))
                || is_nfc_by_code_point_bits(u32::from(*letter))
        };
        for letter in ('\0'..=char::MAX).filter(is_called_stable) {
            let quick_check = is_nfc_quick([letter].into_iter());
            assert_eq!(quick_check, IsNormalized::Yes, "{letter:?}");
            assert_eq!(canonical_combining_class(letter), 0, "{letter:?}");
        }
    }
}
