//! How an analysis is spelled as a path of the automaton: a form, a separator, then an annotation, which is the coded
//! lemma and the tags (Daciuk 2000).
//!
//! In the annotation, each letter from U+0000 to U+00FF stands for one byte.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8};
use serde::{Deserialize, Serialize};

use super::lemma::LemmaCoding;
use crate::word::MAX_PATH;

/// Ends the form. No word has a control character, so none can be mistaken for an analysis.
pub(crate) const SEPARATOR: char = '\u{1}';

/// A conversion is skipped if its result could be longer than this, because each may multiply the length.
const MAX_CONVERTED_LENGTH: usize = 16 * MAX_PATH;

/// The bytes that a frequency adds to an annotation: a separator and the letter of its class.
const FREQUENCY_LENGTH: usize = 2;

/// One reading of a form, such as `geese`, `goose`, `N pl`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub(crate) struct Analysis {
    pub form: String,
    pub lemma: String,
    pub tags: String,
}

/// The result of a search for analyses, which has a limit.
pub(crate) struct FoundAnalyses {
    pub found: Vec<Analysis>,
    /// Whether the search stopped at its limit, so that there may be more.
    pub is_truncated: bool,
}

/// How the bytes of an annotation are to be read. The manifest stores it, under these names.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct AnalysisEncoding {
    pub coding: LemmaCoding,
    /// The name of the character encoding in which the codes count and spell.
    #[serde(rename = "encoding")]
    pub charset: String,
    /// The byte between the lemma's code and the tags.
    pub separator: u8,
    /// Whether the separator and a frequency class follow the tags.
    pub has_frequency: bool,
    /// Pairs of a text and its replacement, applied to a form before it is looked up.
    pub input_conversion: Vec<(String, String)>,
    /// Pairs of a text and its replacement, applied to a lemma before it is shown.
    pub output_conversion: Vec<(String, String)>,
}

impl AnalysisEncoding {
    /// The encoding of the analyses that we code ourselves: UTF-8, with a tab before the tags.
    pub fn new(coding: LemmaCoding) -> Self {
        Self {
            coding,
            charset: UTF_8.name().into(),
            separator: b'\t',
            has_frequency: false,
            input_conversion: Vec::new(),
            output_conversion: Vec::new(),
        }
    }

    /// The character encoding in which the codes count and spell.
    pub fn charset(&self) -> &'static Encoding {
        Encoding::for_label(self.charset.as_bytes()).unwrap_or(UTF_8)
    }

    /// `form` as the automaton spells it.
    pub(super) fn convert_input(&self, form: &str) -> String {
        convert(form, &self.input_conversion)
    }

    /// The analysis that a path of the automaton spells, unless the path is malformed.
    pub fn decode_analysis(&self, path: &str) -> Option<Analysis> {
        let (form, annotation) = path.split_once(SEPARATOR)?;
        let mut annotation: Vec<u8> = annotation.chars().map(|letter| letter as u8).collect();
        if self.has_frequency {
            annotation.truncate(annotation.len().checked_sub(FREQUENCY_LENGTH)?);
        }

        let (counts, rest) = annotation.split_at_checked(self.coding.count_bytes())?;
        let mut fields = rest.splitn(2, |&byte| byte == self.separator);
        let tail = fields.next()?;
        let tags = fields.next().unwrap_or_default();

        let lemma = self.coding.decode(&self.to_bytes(form), counts, tail)?;
        Some(Analysis {
            form: form.into(),
            lemma: convert(&self.to_text(&lemma), &self.output_conversion),
            tags: self.to_text(tags).into(),
        })
    }

    pub(super) fn to_bytes<'a>(&self, text: &'a str) -> Cow<'a, [u8]> {
        let (bytes, _, _) = self.charset().encode(text);
        bytes
    }

    fn to_text<'a>(&self, bytes: &'a [u8]) -> Cow<'a, str> {
        let (text, _) = self.charset().decode_without_bom_handling(bytes);
        text
    }
}

/// `text` after each of `replacements`, in order.
fn convert(text: &str, replacements: &[(String, String)]) -> String {
    let mut text = text.to_owned();
    for (from, to) in replacements {
        if !from.is_empty() && text.len() * to.len() <= MAX_CONVERTED_LENGTH {
            text = text.replace(from, to);
        }
    }
    text
}
