//! Translates a shell-style glob into a regular expression.

use std::iter::Peekable;
use std::str::Chars;

use crate::error::{Error, Result};
use crate::text::nfc;

/// The regular expression that matches the same words as `glob`.
pub(super) fn glob_to_regex(glob: &str) -> Result<String> {
    let normalized = nfc(glob);
    let mut letters = normalized.chars().peekable();
    let mut regex = String::new();

    while let Some(letter) = letters.next() {
        match letter {
            '*' => regex.push_str(".*"),
            '?' => regex.push('.'),
            '\\' => match letters.next() {
                Some(escaped) => push_literal(&mut regex, escaped),
                None => return Err(Error::syntax(glob, "nothing follows the \\")),
            },
            '[' => match translate_class(&mut letters) {
                Some(class) => regex.push_str(&class),
                None => return Err(Error::syntax(glob, "a [ is not closed")),
            },
            _ => push_literal(&mut regex, letter),
        }
    }
    Ok(regex)
}

/// Translates a class of letters whose `[` has just been read. Returns `None` if it is not closed.
fn translate_class(letters: &mut Peekable<Chars>) -> Option<String> {
    let mut class = String::from("[");
    if letters.next_if(|next| matches!(next, '!' | '^')).is_some() {
        class.push('^');
    }

    // The first member stands for itself, even if it is `]` or `-`. So does a `-` that comes last.
    push_literal(&mut class, letters.next()?);
    loop {
        match letters.next()? {
            ']' => break,
            '-' if letters.peek() != Some(&']') => class.push('-'),
            member => push_literal(&mut class, member),
        }
    }
    class.push(']');
    Some(class)
}

/// Appends what matches `letter` and nothing else.
fn push_literal(regex: &mut String, letter: char) {
    regex_syntax::escape_into(letter.encode_utf8(&mut [0; 4]), regex);
}
