//! How a dictionary wants text cut and converted before its words are looked up. The names of the fields are part of
//! the file format.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::capitals::CaseMapping;
use super::conversion::ConversionTable;
use crate::text::renormalized;

/// The directives of an affix file that are about the text to be checked.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Conventions {
    /// `ICONV`: turns a written word into a form.
    pub input: ConversionTable,
    /// Turns a form into the word that is listed for it. `input` undoes it.
    pub listing: ConversionTable,
    /// What is left of `OCONV`: turns a listed word into the spelling that is shown as a suggestion.
    pub output: ConversionTable,
    /// `IGNORE`: the letters that are dropped from a written word.
    pub ignored: String,
    /// `WORDCHARS`: what belongs to a word in running text, beside letters.
    pub word_characters: String,
    /// `BREAK`: where an unknown word may be cut into pieces that are checked alone.
    pub breaks: Vec<BreakPoint>,
    /// `CHECKSHARPS`: `SS` in capitals may stand for `ß`.
    pub has_sharp_s: bool,
    /// `LANG tr` and its like: the capital of `i` is `İ`.
    pub has_dotted_i: bool,
}

/// Some text at which a word may be broken. The text itself belongs to no piece.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum BreakPoint {
    /// `^-`: it is taken off the start.
    Start(String),
    /// `-`: it separates two pieces.
    Inside(String),
    /// `-$`: it is taken off the end.
    End(String),
}

impl Conventions {
    pub fn casing(&self) -> CaseMapping {
        CaseMapping {
            has_dotted_i: self.has_dotted_i,
        }
    }

    /// A written word in the dictionary's own spelling.
    pub fn to_form<'a>(&self, written: &'a str) -> Cow<'a, str> {
        let mut form = self.input.convert(written);
        let is_ignored = |letter| self.ignored.contains(letter);
        if !self.ignored.is_empty() && form.contains(is_ignored) {
            form.to_mut().retain(|letter| !is_ignored(letter));
        }
        form
    }

    /// The spelling that `form` has in the list of words.
    pub fn to_listed<'a>(&self, form: &'a str) -> Cow<'a, str> {
        let converted = self.listing.convert(form);
        renormalized(&converted).map_or(converted, Cow::Owned)
    }
}
