//! The parser of a `.dic` file: a count, then a stem with its flags on each line.

use super::syntax::{FieldSyntax, Flag, fields, numbered_lines};
use crate::error::Result;

/// What a `.dic` file says.
pub(super) struct StemFile {
    pub stems: Vec<Stem>,
    /// The number of stems that the first line gives, or 0 if it gives none.
    pub announced_count: usize,
}

/// One line of a `.dic` file.
pub(super) struct Stem {
    pub word: String,
    pub flags: Vec<Flag>,
    /// The number of its line, counted from 1.
    pub line: u64,
}

impl StemFile {
    pub fn parse(bytes: &[u8], syntax: &FieldSyntax) -> Result<Self> {
        let mut lines = numbered_lines(bytes)
            .filter(|(_, line)| !line.trim_ascii().is_empty())
            .peekable();
        let announced_count = lines.peek().and_then(|(_, line)| parse_count(line));
        if announced_count.is_some() {
            lines.next();
        }

        let mut stems = Vec::new();
        for (number, line) in lines {
            let is_comment = line.starts_with(b"\t") || line.starts_with(b"# ");
            if !is_comment {
                let stem = parse_stem(line, number, syntax);
                stems.push(stem.map_err(|error| error.at_line(number))?);
            }
        }
        Ok(Self {
            stems,
            announced_count: announced_count.unwrap_or(0),
        })
    }
}

fn parse_count(line: &[u8]) -> Option<usize> {
    str::from_utf8(fields(line).first()?).ok()?.parse().ok()
}

/// Reads `word/flags`. A slash at the start of the word, or after a backslash, belongs to the word.
fn parse_stem(line: &[u8], number: u64, syntax: &FieldSyntax) -> Result<Stem> {
    let entry = without_morphological_fields(line).trim_ascii();
    let slash = (1..entry.len()).find(|&index| entry[index] == b'/' && entry[index - 1] != b'\\');
    let (word, after_word) = entry.split_at(slash.unwrap_or(entry.len()));
    let after_slash = after_word.strip_prefix(b"/").unwrap_or_default();
    let flags = fields(after_slash).first().copied().unwrap_or_default();

    Ok(Stem {
        word: syntax.word(word.trim_ascii())?.replace("\\/", "/"),
        flags: syntax.flags(flags)?,
        line: number,
    })
}

/// The morphological fields start at a tab, or at a space before something like `po:noun`.
fn without_morphological_fields(line: &[u8]) -> &[u8] {
    let starts_fields =
        |index: usize| matches!(line[index..], [b'\t', ..] | [b' ', _, _, b':', ..]);
    let end = (0..line.len()).find(|&index| starts_fields(index));
    &line[..end.unwrap_or(line.len())]
}
