//! The readable text of a source with markup, and the way back from it to places in the source.

use std::ops::Range;

/// What people write directly behind code or a formula, as in `$n$th`. Anything else is a word that lacks its space.
const ENDINGS: [&str; 13] = [
    "s", "es", "d", "ed", "er", "ing", "st", "nd", "rd", "th", "e", "n", "en",
];

/// What a person would read of a source.
pub(crate) struct Prose<'a> {
    source: &'a str,
    text: String,
    /// The stretches of `text`, in order.
    stretches: Vec<Stretch>,
    /// Whether the last thing added was code, mathematics or the like.
    is_after_symbol: bool,
}

/// Where a stretch of the prose starts, in bytes.
struct Stretch {
    in_text: usize,
    in_source: usize,
    /// Whether the source has these very letters, and not an entity or a command for them.
    is_verbatim: bool,
}

impl<'a> Prose<'a> {
    pub(super) fn new(source: &'a str) -> Self {
        Self {
            source,
            text: String::new(),
            stretches: Vec::new(),
            is_after_symbol: false,
        }
    }

    pub(super) fn source(&self) -> &'a str {
        self.source
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The byte of the source that has given the letter at `offset` in the text.
    pub fn source_offset(&self, offset: usize) -> usize {
        let begun = self.stretches.partition_point(|it| it.in_text <= offset);
        match self.stretches[..begun].last() {
            Some(stretch) if stretch.is_verbatim => stretch.in_source + (offset - stretch.in_text),
            Some(stretch) => stretch.in_source,
            None => 0,
        }
    }

    /// Adds these `bytes` of the source as they are.
    pub(super) fn copy(&mut self, mut bytes: Range<usize>) {
        if bytes.is_empty() {
            return;
        }
        if self.is_after_symbol {
            bytes.start += ending_length(&self.source[bytes.clone()]);
        }
        self.push(&self.source[bytes.clone()], bytes.start, true);
    }

    /// Adds `text`, for which the source has something else at `offset`.
    pub(super) fn substitute(&mut self, text: &str, offset: usize) {
        self.push(text, offset, false);
    }

    /// Keeps what has been added apart from what follows.
    pub(super) fn end_word(&mut self) {
        self.is_after_symbol = false;
        if !self.text.ends_with([' ', '\n']) {
            self.text.push(' ');
        }
    }

    /// Passes over code or mathematics in a sentence, and over an ending that follows it, as in `$n$th`.
    pub(super) fn skip_symbol(&mut self) {
        self.end_word();
        self.is_after_symbol = true;
    }

    /// Takes back the letters at the end, which have turned out to be the start of a name such as `pdf\TeX`.
    pub(super) fn drop_open_word(&mut self) {
        let length = self.text.trim_end_matches(char::is_alphabetic).len();
        self.text.truncate(length);
        let kept = self.stretches.partition_point(|it| it.in_text < length);
        self.stretches.truncate(kept);
    }

    fn push(&mut self, text: &str, in_source: usize, is_verbatim: bool) {
        self.stretches.push(Stretch {
            in_text: self.text.len(),
            in_source,
            is_verbatim,
        });
        self.text.push_str(text);
        self.is_after_symbol = false;
    }
}

/// How many bytes at the start of `text` are an ending, perhaps behind an apostrophe.
fn ending_length(text: &str) -> usize {
    let letters = text.strip_prefix(['\'', '’']).unwrap_or(text);
    let rest = letters.trim_start_matches(char::is_alphanumeric);
    if ENDINGS.contains(&&letters[..letters.len() - rest.len()]) {
        text.len() - rest.len()
    } else {
        0
    }
}
