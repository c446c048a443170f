//! Case and accent folding, one letter at a time. The number of letters stays the same, so positions carry over.

use std::sync::LazyLock;

use unicode_normalization::char::{decompose_canonical, is_combining_mark};

use crate::text::nfc;

/// The end of the Latin, Greek and Cyrillic blocks, whose letters are folded by a table.
const TABLE_END: char = '\u{530}';

/// `letter` in lower case. Where that would be several letters, it is the first of them.
#[inline]
pub(crate) fn lowercase_letter(letter: char) -> char {
    static TABLE: LazyLock<Vec<char>> =
        LazyLock::new(|| ('\0'..TABLE_END).map(lowercase_letter_slow).collect());

    if letter.is_ascii() {
        return letter.to_ascii_lowercase();
    }
    match TABLE.get(letter as usize) {
        Some(&lower_case) => lower_case,
        None => lowercase_letter_slow(letter),
    }
}

fn lowercase_letter_slow(letter: char) -> char {
    letter.to_lowercase().next().unwrap_or(letter)
}

/// `letter` in lower case and without its accents.
#[inline]
pub(crate) fn fold_letter(letter: char) -> char {
    static TABLE: LazyLock<Vec<char>> =
        LazyLock::new(|| ('\0'..TABLE_END).map(fold_letter_slow).collect());

    if letter.is_ascii() {
        return letter.to_ascii_lowercase();
    }
    match TABLE.get(letter as usize) {
        Some(&folded) => folded,
        None => fold_letter_slow(letter),
    }
}

/// `text` in Normalization Form C, with each letter folded.
pub(crate) fn fold(text: &str) -> String {
    nfc(text).chars().map(fold_letter).collect()
}

fn fold_letter_slow(letter: char) -> char {
    // Unicode has no decomposition for a stroke, nor for these variant forms.
    match base_letter(lowercase_letter(letter)).unwrap_or(letter) {
        'ł' => 'l',
        'ø' => 'o',
        'đ' => 'd',
        'ħ' => 'h',
        'ı' => 'i',
        'ς' => 'σ',
        '’' => '\'',
        base => base,
    }
}

/// `letter` without its combining marks. It is `None` for one that decomposes into several letters, as Hangul does.
fn base_letter(letter: char) -> Option<char> {
    let mut base = None;
    let mut rest_are_marks = true;
    decompose_canonical(letter, |part| match base {
        None => base = Some(part),
        Some(_) => rest_are_marks &= is_combining_mark(part),
    });
    if rest_are_marks { base } else { None }
}
