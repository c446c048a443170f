//! How an analysis is spelled as a path of the automaton: a form, a separator, then an annotation, which is the coded
//! lemma and the tags (Daciuk 2000).
//!
//! In the annotation, each letter from U+0000 to U+00FF stands for one byte.

use encoding_rs::{Encoding, UTF_8};
use serde::{Deserialize, Serialize};

use super::lemma::LemmaCoding;

/// Ends the form. No word has a control character, so none can be mistaken for an analysis.
pub(crate) const SEPARATOR: char = '\u{1}';

/// The tag of an analysis that has, in the place of a lemma, the words that its form contracts.
pub(crate) const CONTRACTION_TAG: &str = "contraction";

/// Stands between the words of a contraction: `de + o`.
pub(crate) const PART_SEPARATOR: &str = " + ";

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
}
