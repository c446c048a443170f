//! Finds the words in a line that also has remarks in brackets.

use crate::word::validate_word;

pub(super) const OPENING_BRACKETS: [char; 4] = ['(', '[', '<', '{'];
const CLOSING_BRACKETS: [char; 4] = [')', ']', '>', '}'];

pub(super) fn is_word(text: &str) -> bool {
    !text.is_empty() && validate_word(text).is_ok()
}

/// The letters and digits of `text` in lower case, which a key and the heading that it was made from have in common.
pub(super) fn key_of(text: &str) -> String {
    let kept = text.chars().filter(|letter| letter.is_alphanumeric());
    kept.flat_map(char::to_lowercase).collect()
}

/// `text` without its remarks in brackets, and with single spaces. It is `None` if a bracket stays open.
pub(super) fn outside_brackets(text: &str) -> Option<String> {
    let mut outside = String::with_capacity(text.len());
    let mut depth = 0_usize;
    let mut letters = text.chars().peekable();
    while let Some(letter) = letters.next() {
        if OPENING_BRACKETS.contains(&letter) {
            depth += 1;
        } else if depth > 0 && CLOSING_BRACKETS.contains(&letter) {
            depth -= 1;
            // FreeDict puts an abbreviation right behind a label, as in `street <n>St.`.
            let is_glued = letters.peek().is_some_and(|next| next.is_alphanumeric());
            if depth == 0 && matches!(letter, '>' | ']') && is_glued && outside.ends_with(' ') {
                outside.push(',');
            }
        } else if depth == 0 {
            outside.push(letter);
        }
    }
    (depth == 0).then(|| outside.split_whitespace().collect::<Vec<_>>().join(" "))
}

/// The pieces of `text` between `separators` that can be words. A transcription in slashes is none.
pub(super) fn split_words(text: &str, separators: &[char]) -> Vec<String> {
    let pieces = text.split(separators).map(str::trim);
    let words = pieces.filter(|piece| is_word(piece) && !piece.starts_with('/'));
    words.map(String::from).collect()
}
