//! The words of running text, without its numbers, URLs and addresses.

use unicode_normalization::char::is_combining_mark;

pub(in crate::spelling) const APOSTROPHES: [char; 3] = ['\'', '’', 'ʼ'];
pub(in crate::spelling) const HYPHENS: [char; 3] = ['-', '‐', '‑'];
pub(in crate::spelling) const SOFT_HYPHEN: char = '\u{AD}';

/// Each word with its byte offset. A word may have apostrophes and hyphens inside it.
pub(in crate::spelling) struct Tokens<'a> {
    text: &'a str,
    at: usize,
}

#[inline]
fn is_in_word(letter: char) -> bool {
    letter.is_alphanumeric()
        || !letter.is_ascii()
            && (is_combining_mark(letter)
                || matches!(letter, SOFT_HYPHEN | '\u{200C}' | '\u{200D}'))
}

/// How many ASCII letters and digits `bytes` starts with. Letters are taken eight at a time, so that the length of a
/// word decides no branch.
#[inline]
fn ascii_run(bytes: &[u8]) -> usize {
    const EACH: u64 = u64::from_le_bytes([1; 8]);
    let mut length = 0;
    while let Some(&eight) = bytes[length..].first_chunk() {
        let eight = u64::from_le_bytes(eight);
        // Adding to seven bits carries into the eighth exactly when they reach the bound.
        let small = eight & (0x7F * EACH) | (0x20 * EACH);
        let reaches = |bound: u8| small + u64::from(0x80 - bound) * EACH;
        let others = !(reaches(b'a') & !reaches(b'z' + 1) & !eight) & (0x80 * EACH);
        length += others.trailing_zeros() as usize / 8;
        if others != 0 {
            break;
        }
    }
    length
        + bytes[length..]
            .iter()
            .take_while(|byte| byte.is_ascii_alphanumeric())
            .count()
}

/// Whether `rest`, which follows `word` directly, makes it the start of a URL or an address.
fn starts_address(word: &str, rest: &str) -> bool {
    const DOMAINS: [&str; 10] = [
        "com", "org", "net", "edu", "gov", "io", "info", "br", "uk", "dev",
    ];
    let end = rest
        .char_indices()
        .take(256)
        .find(|&(_, letter)| !letter.is_alphanumeric() && !"._+-%".contains(letter));
    let (chunk, after) = rest.split_at(end.map_or(rest.floor_char_boundary(256), |(at, _)| at));
    rest.starts_with("://")
        || word == "mailto"
        || word.eq_ignore_ascii_case("www") && chunk.len() > 1
        || after
            .strip_prefix('@')
            .is_some_and(|host| host.starts_with(char::is_alphanumeric))
        || chunk.split('.').skip(1).any(|part| DOMAINS.contains(&part))
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    /// The end of the run of letters and digits that starts at `from`.
    #[inline]
    fn run_end(&self, from: usize) -> usize {
        let ascii = from + ascii_run(&self.text.as_bytes()[from..]);
        if self.text.as_bytes().get(ascii).is_none_or(u8::is_ascii) {
            return ascii;
        }
        self.text[ascii..]
            .find(|letter| !is_in_word(letter))
            .map_or(self.text.len(), |length| ascii + length)
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = (usize, &'a str);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let bytes = self.text.as_bytes();
            let mut start = self.at
                + bytes[self.at..]
                    .iter()
                    .position(|byte| byte.is_ascii_alphanumeric() || !byte.is_ascii())?;
            if !bytes[start].is_ascii() {
                start += self.text[start..].find(char::is_alphanumeric)?;
            }
            self.at = self.run_end(start);
            if bytes.get(self.at) == Some(&b' ') {
                self.at += 1;
                return Some((start, &self.text[start..self.at - 1]));
            }
            while let Some(joined) = self.text[self.at..]
                .strip_prefix(|mark| APOSTROPHES.contains(&mark) || HYPHENS.contains(&mark))
                && joined.starts_with(char::is_alphanumeric)
            {
                self.at = self.run_end(self.text.len() - joined.len());
            }
            let (word, rest) = (&self.text[start..self.at], &self.text[self.at..]);
            let may_go_on = match rest.as_bytes() {
                [b':' | b'.' | b'@' | b'_' | b'+' | b'%', next, ..] => !next.is_ascii_whitespace(),
                _ => false,
            };
            if !(may_go_on && starts_address(word, rest)) {
                return Some((start, word));
            }
            self.at += rest.find(char::is_whitespace).unwrap_or(rest.len());
        }
    }
}

#[cfg(test)]
#[test]
fn a_run_ends_at_the_first_byte_that_is_no_letter_or_digit() {
    for (byte, place) in (0..=u8::MAX).flat_map(|byte| (0..18).map(move |place| (byte, place))) {
        let mut bytes = *b"AzaZmAzaZmAzaZmAzaZ";
        bytes[place] = byte;
        assert_eq!(
            ascii_run(&bytes),
            if byte.is_ascii_alphanumeric() {
                bytes.len()
            } else {
                place
            }
        );
    }
}
