//! Letters without their accents and case. Folding keeps the number of letters, so positions carry over.

use std::sync::LazyLock;

use unicode_normalization::char::{decompose_canonical, is_combining_mark};

use crate::automaton::Automaton;
use crate::text::nfc;

#[inline]
pub(crate) fn lower(letter: char) -> char {
    if letter.is_ascii() {
        letter.to_ascii_lowercase()
    } else {
        letter.to_lowercase().next().unwrap_or(letter)
    }
}

#[inline]
pub(crate) fn fold_letter(letter: char) -> char {
    // Latin, Greek and Cyrillic.
    static COMMON: LazyLock<Vec<char>> =
        LazyLock::new(|| ('\0'..'\u{530}').map(base_letter).collect());
    if letter.is_ascii() {
        return letter.to_ascii_lowercase();
    }
    COMMON
        .get(letter as usize)
        .copied()
        .unwrap_or_else(|| base_letter(letter))
}

fn base_letter(letter: char) -> char {
    let (mut base, mut has_only_marks) = (None, true);
    decompose_canonical(lower(letter), |part| match base {
        None => base = Some(part),
        Some(_) => has_only_marks &= is_combining_mark(part),
    });
    // A Hangul syllable decomposes too, but into letters. Unicode does not decompose a stroke.
    match base.filter(|_| has_only_marks).unwrap_or(letter) {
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

pub(crate) fn fold(text: &str) -> String {
    nfc(text).chars().map(fold_letter).collect()
}

/// The prefix in `automaton` that differs from `typed` only in accents and case, and in the fewest of those.
pub(crate) fn forgiving_prefix(automaton: &impl Automaton, typed: &str) -> Option<String> {
    let mut candidates = vec![(0, String::new(), automaton.root())];
    for wanted in nfc(typed).chars() {
        let mut longer = Vec::new();
        for (differences, prefix, state) in candidates {
            for next in automaton
                .transitions(state)
                .filter(|next| fold_letter(next.letter) == fold_letter(wanted))
            {
                longer.push((
                    differences + usize::from(next.letter != wanted),
                    format!("{prefix}{}", next.letter),
                    next.target,
                ));
            }
        }
        longer.sort();
        longer.truncate(64);
        candidates = longer;
    }
    candidates.into_iter().next().map(|(_, prefix, _)| prefix)
}
