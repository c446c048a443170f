//! The text on states and on lines.

use unicode_width::UnicodeWidthStr;

use crate::lesson::recording::ClassId;
use crate::text::{printable, visible};

/// What separates the letters of parallel transitions.
pub(super) const SEPARATOR: char = ',';

/// The fewest consecutive letters that are written as a range, such as `a…e`. Fewer are as easily read in full.
const MIN_RANGE: usize = 5;

/// The name of a state, in brackets if the state is final.
pub(super) fn state_label(name: &str, is_final: bool) -> String {
    let name = printable(name);
    if is_final {
        format!("({name})")
    } else {
        name.into_owned()
    }
}

/// What follows the label of a state in `class`, such as `:II`.
pub(super) fn class_mark(class: ClassId) -> String {
    format!(":{class}")
}

/// The label of a line that each of the sorted `words` takes, such as `0,1`. The empty word is `ε`.
pub(super) fn line_label(words: &[&str]) -> String {
    let mut parts = Vec::new();
    for run in words.chunk_by(|one, next| are_consecutive_letters(one, next)) {
        match run {
            [first, .., last] if run.len() >= MIN_RANGE => parts.push(format!("{first}…{last}")),
            _ => parts.extend(run.iter().map(|word| drawn_word(word))),
        }
    }
    parts.join(&SEPARATOR.to_string())
}

fn are_consecutive_letters(one: &str, next: &str) -> bool {
    match (one.as_bytes(), next.as_bytes()) {
        ([one], [next]) => {
            one.is_ascii_alphanumeric() && next.is_ascii_alphanumeric() && one + 1 == *next
        }
        _ => false,
    }
}

fn drawn_word(word: &str) -> String {
    if word.is_empty() {
        "ε".into()
    } else {
        word.chars().map(drawn_letter).collect()
    }
}

/// `letter` as it is drawn: in one cell or two, or else as a dot.
fn drawn_letter(letter: char) -> String {
    let text = visible(letter);
    if matches!(text.width(), 1 | 2) {
        text
    } else {
        "·".into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn five_consecutive_letters_are_a_range() {
        let words = ["", "0", "1", "a", "b", "c", "d", "e", "x"];
        assert_eq!(line_label(&words), "ε,0,1,a…e,x");
    }
}
