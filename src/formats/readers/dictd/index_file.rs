//! The `.index` file. A line is a key, an offset and a length, separated by tabs.

use crate::error::{Error, Result};
use crate::formats::importer::Importer;
use crate::formats::input::Input;
use crate::formats::readers::entries::{Index, Span};
use crate::formats::tables::over_half_of;

/// How the keys of the entries about the dictionary itself start, once their hyphens are dropped.
const METADATA_KEY: &str = "00database";
/// The key of the entry that has the title.
const TITLE_KEY: &str = "00databaseshort";

/// The digits of the index's numbers, which are in base 64.
const DIGITS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

struct Line<'a> {
    key: &'a str,
    span: Span,
    /// The key before it lost its capitals and punctuation, which some indexes keep in a fourth column.
    original_key: Option<&'a str>,
}

pub(super) fn is_index(input: &Input) -> bool {
    let sample = input.sample();
    let is_marked = input.extension() == "index" || sample.iter().any(|line| is_metadata(line));
    is_marked && over_half_of(sample, |line| parse_line(line).is_some())
}

/// Adds the keys of words to `index`, and returns the place of the entry that has the title.
pub(super) fn read_index(
    file: Input,
    index: &mut Index,
    importer: &mut Importer,
) -> Result<Option<Span>> {
    let mut title = None;
    importer.each_line(file, |text| {
        let Some(line) = parse_line(text) else {
            return Err(Error::unexpected(text, "a key, an offset and a length"));
        };
        if is_metadata(line.key) {
            if line.key.replace('-', "") == TITLE_KEY {
                title = Some(line.span);
            }
            return Ok(());
        }
        index.add(line.key, line.span)?;
        match line.original_key {
            Some(key) => index.add(key, line.span),
            None => Ok(()),
        }
    })?;
    Ok(title)
}

/// Whether `text` starts with a key of the entries about the dictionary itself.
pub(super) fn is_metadata(text: &str) -> bool {
    text.starts_with("00") && text.replace('-', "").starts_with(METADATA_KEY)
}

fn parse_line(line: &str) -> Option<Line<'_>> {
    let mut fields = line.trim_end().split('\t');
    let key = fields.next()?;
    let start = parse_base64(fields.next()?.trim())?;
    let length = parse_base64(fields.next()?.trim())?;
    Some(Line {
        key,
        span: Span { start, length },
        original_key: fields.next(),
    })
}

fn parse_base64(digits: &str) -> Option<usize> {
    if digits.is_empty() {
        return None;
    }
    let mut number = 0_usize;
    for digit in digits.bytes() {
        let value = DIGITS.iter().position(|&known| known == digit)?;
        number = number.checked_mul(DIGITS.len())?.checked_add(value)?;
    }
    Some(number)
}
