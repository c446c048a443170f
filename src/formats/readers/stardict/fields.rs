//! The fields of an entry. A field's type is a letter: a small one for text that ends in a zero byte, and a capital for
//! binary data that follows its length.

use crate::error::{Error, Result};
use crate::formats::readers::entries::{Markup, to_plain_text};

// The types of text that are not plain UTF-8.
const LEGACY_ENCODING: u8 = b'l';
const PANGO: u8 = b'g';
const HTML: u8 = b'h';
const XDXF: u8 = b'x';
const POWERWORD_XML: u8 = b'k';
const WORDNET_XML: u8 = b'n';
const MEDIAWIKI: u8 = b'w';
const PHONETIC: u8 = b't';
const RESOURCE_NAMES: u8 = b'r';

/// One part of an entry.
pub(super) struct Field<'a> {
    kind: u8,
    pub bytes: &'a [u8],
}

impl Field<'_> {
    /// Whether the field is for reading, unlike a sound, a picture or the name of one.
    pub fn is_text(&self) -> bool {
        self.kind.is_ascii_lowercase() && self.kind != RESOURCE_NAMES
    }

    pub fn is_in_legacy_encoding(&self) -> bool {
        self.kind == LEGACY_ENCODING
    }

    /// The field's decoded `text` without markup. `headword` is that of its entry.
    pub fn render(&self, text: &str, headword: &str) -> String {
        match self.kind {
            PANGO => to_plain_text(text, Markup::Pango),
            HTML => to_plain_text(text, Markup::Html),
            XDXF => {
                let repeated = text.strip_prefix(&format!("<k>{headword}</k>"));
                to_plain_text(repeated.unwrap_or(text), Markup::Xdxf)
            }
            POWERWORD_XML | WORDNET_XML => to_plain_text(text, Markup::Xml),
            MEDIAWIKI => to_plain_text(&without_wiki_marks(text), Markup::Pango),
            PHONETIC if !text.is_empty() && !text.starts_with(['/', '[']) => format!("[{text}]"),
            _ => text.into(),
        }
    }
}

/// `text` without the quotes that stand for bold and italic, and with the label of each `[[target|label]]`.
fn without_wiki_marks(text: &str) -> String {
    let mut plain = String::new();
    for piece in text.split("[[") {
        match piece.split_once("]]") {
            Some((link, after)) => plain.extend([link.rsplit('|').next().unwrap_or(link), after]),
            None => plain.push_str(piece),
        }
    }
    plain.replace("'''", "").replace("''", "")
}

/// The fields of `entry`. If all entries have the same `types`, these are not repeated in the entry, and its last field
/// has neither an end mark nor a length.
pub(super) fn fields<'a>(mut entry: &'a [u8], types: &[u8]) -> Result<Vec<Field<'a>>> {
    let mut fields = Vec::new();
    if let Some((&last, others)) = types.split_last() {
        for &kind in others {
            fields.push(take_field(kind, &mut entry)?);
        }
        // Some writers end the last text like the others.
        let bytes = entry.strip_suffix(b"\0").unwrap_or(entry);
        fields.push(Field { kind: last, bytes });
    } else {
        while let Some(&kind) = entry.split_off_first() {
            fields.push(take_field(kind, &mut entry)?);
        }
    }
    Ok(fields)
}

/// Takes a field of the type `kind` off the start of `rest`.
fn take_field<'a>(kind: u8, rest: &mut &'a [u8]) -> Result<Field<'a>> {
    let (bytes, after) = match kind {
        b'a'..=b'z' => match memchr::memchr(0, rest) {
            Some(end) => (&rest[..end], &rest[end + 1..]),
            None => rest.split_at(rest.len()),
        },
        b'A'..=b'Z' => rest
            .split_first_chunk()
            .and_then(|(length, data)| data.split_at_checked(u32::from_be_bytes(*length) as usize))
            .ok_or_else(|| Error::damaged("a field is longer than its entry"))?,
        _ => {
            let error = Error::damaged("the type of a field is not a letter");
            return Err(error.with_hint("does the .ifo file lack its line `sametypesequence`?"));
        }
    };
    *rest = after;
    Ok(Field { kind, bytes })
}
