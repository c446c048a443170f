//! How an analysis is spelled as a path: a form, a separator, then its coded lemma and its tags (Daciuk 2000).
//!
//! Behind the separator, each letter from U+0000 to U+00FF stands for one byte.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8};
use serde::{Deserialize, Serialize};

use crate::dictionary::attachments::morphology::lemma::LemmaCoding;
use crate::word::MAX_PATH;

/// Ends the form. No word has a control character, so none can be mistaken for an analysis.
pub(crate) const SEPARATOR: char = '\u{1}';

/// How the bytes behind the separator are to be read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct AnalysisEncoding {
    pub coding: LemmaCoding,
    /// The encoding in which the codes count and spell.
    pub encoding: String,
    /// The byte between the code and the tags.
    pub separator: u8,
    /// Whether the separator and a frequency class follow the tags.
    pub has_frequency: bool,
    /// Replacements that are made in a form before it is looked up,
    pub input_conversion: Vec<(String, String)>,
    /// and in a lemma before it is shown.
    pub output_conversion: Vec<(String, String)>,
}

impl AnalysisEncoding {
    pub fn new(coding: LemmaCoding) -> Self {
        let (input_conversion, output_conversion) = Default::default();
        Self {
            coding,
            encoding: UTF_8.name().into(),
            separator: b'\t',
            has_frequency: false,
            input_conversion,
            output_conversion,
        }
    }

    pub fn encoding(&self) -> &'static Encoding {
        Encoding::for_label(self.encoding.as_bytes()).unwrap_or(UTF_8)
    }

    pub(in crate::dictionary) fn encode<'a>(&self, text: &'a str) -> Cow<'a, [u8]> {
        self.encoding().encode(text).0
    }

    fn decode(&self, bytes: &[u8]) -> String {
        self.encoding()
            .decode_without_bom_handling(bytes)
            .0
            .into_owned()
    }

    /// The analysis that a path of the automaton spells.
    pub(in crate::dictionary) fn analysis(&self, path: &str) -> Option<Analysis> {
        let (form, annotation) = path.split_once(SEPARATOR)?;
        let bytes: Vec<u8> = annotation.chars().map(|letter| letter as u8).collect();
        let bytes = bytes.get(
            ..bytes
                .len()
                .checked_sub(if self.has_frequency { 2 } else { 0 })?,
        )?;
        let (counts, rest) = bytes.split_at_checked(self.coding.counts())?;
        let mut fields = rest.splitn(2, |&byte| byte == self.separator);
        let lemma = self
            .coding
            .decode(&self.encode(form), counts, fields.next()?)?;
        let lemma = convert(&self.decode(&lemma), &self.output_conversion);
        Some(Analysis {
            form: form.into(),
            lemma,
            tags: self.decode(fields.next().unwrap_or_default()),
        })
    }
}

pub(in crate::dictionary) fn convert(text: &str, replacements: &[(String, String)]) -> String {
    let replace = |text: String, (from, to): &(String, String)| {
        let is_bounded = !from.is_empty() && text.len() * to.len() <= 16 * MAX_PATH;
        if is_bounded {
            text.replace(from, to)
        } else {
            text
        }
    };
    replacements.iter().fold(text.to_owned(), replace)
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub(crate) struct Analysis {
    pub form: String,
    pub lemma: String,
    pub tags: String,
}
