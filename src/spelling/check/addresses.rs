//! Recognizes URLs, host names and e-mail addresses in running text, by a few heuristics.

use super::marks::WordMarks;
use super::tokens::is_in_word;

/// The top-level domains that make a dotted name a host. The list is short so that a missing space after a full stop
/// does not hide the words around it.
const COMMON_DOMAINS: [&str; 10] = [
    "com", "org", "net", "edu", "gov", "io", "info", "br", "uk", "dev",
];

/// How far ahead the rest of a name is looked for. No host name is longer, and the bound keeps the checker linear.
const MAX_NAME_LENGTH: usize = 256;

/// Whether `word` is the start of an address. `rest` is the text that follows it directly.
#[inline]
pub(super) fn starts_address(word: &str, rest: &str, marks: &WordMarks) -> bool {
    // Nearly every word is ruled out by the two bytes after it.
    match rest.as_bytes() {
        [b':' | b'.' | b'@' | b'_' | b'+' | b'%', next, ..] if !next.is_ascii_whitespace() => {
            continues_as_address(word, rest, marks)
        }
        _ => false,
    }
}

fn continues_as_address(word: &str, rest: &str, marks: &WordMarks) -> bool {
    let (rest_of_name, after_name) = rest.split_at(name_length(rest));

    let is_url = rest.starts_with("://") || word == "mailto";
    let is_www_host = word.eq_ignore_ascii_case("www") && rest_of_name.len() > 1;
    let is_email = after_name
        .strip_prefix('@')
        .is_some_and(|host| host.starts_with(char::is_alphanumeric));
    let has_common_domain = rest_of_name
        .split('.')
        .skip(1)
        .any(|label| COMMON_DOMAINS.contains(&label));
    // A dictionary whose words have dots can tell `OpenOffice.org` from `Openoffice.org`.
    let is_name = marks.is_like_letter('.') && word.starts_with(char::is_uppercase);
    is_url || is_www_host || is_email || (has_common_domain && !is_name)
}

/// How many bytes at the start of `text` could belong to the name of a host or a mailbox.
fn name_length(text: &str) -> usize {
    let is_in_name = |letter: char| letter.is_alphanumeric() || "._+-%".contains(letter);
    let mut letters = text.char_indices().take(MAX_NAME_LENGTH);
    match letters.find(|&(_, letter)| !is_in_name(letter)) {
        Some((offset, _)) => offset,
        None => text.floor_char_boundary(MAX_NAME_LENGTH),
    }
}

/// How many bytes of `rest` belong to the address whose first word it follows.
pub(super) fn address_length(rest: &str) -> usize {
    let after_scheme = rest.strip_prefix("://").unwrap_or(rest);
    let is_in_authority = |letter: char| letter.is_alphanumeric() || "._+-%@:".contains(letter);
    let path = after_scheme.trim_start_matches(is_in_authority);
    let authority_end = rest.len() - path.len();
    if path.starts_with(['/', '?', '#']) {
        authority_end + path_length(path)
    } else {
        authority_end
    }
}

/// A path ends at a character that no URL has, or at a bracket that it has not opened.
fn path_length(text: &str) -> usize {
    let mut open_brackets = 0_usize;
    for (offset, letter) in text.char_indices() {
        match letter {
            '(' | '[' | '{' => open_brackets += 1,
            ')' | ']' | '}' if open_brackets > 0 => open_brackets -= 1,
            ')' | ']' | '}' | '<' | '>' | '"' | '`' | '|' | '\\' => return offset,
            _ if letter.is_ascii_graphic() || is_in_word(letter) => {}
            _ => return offset,
        }
    }
    text.len()
}
