//! Tells from a dictionary's title what form its entries have, and which languages it joins.

use super::parsed::ParsedEntry;
use super::words::{outside_brackets, split_words};
use super::{freedict, wikdict};
use crate::formats::languages::language_code;

/// The most letters in the code of a language. Codes such as `it`, `is`, `de` and `la` are also ordinary words.
const MAX_CODE_LENGTH: usize = 3;

/// The language of the headwords, and that of their translations.
#[derive(Clone, Copy)]
pub(super) struct LanguagePair {
    pub source: &'static str,
    pub target: &'static str,
}

impl LanguagePair {
    pub const UNNAMED: Self = Self {
        source: "source",
        target: "target",
    };

    /// The first two languages that stand side by side, as in `English-French FreeDict` or `freedict-eng-fra.index`.
    pub fn named_in(text: &str) -> Option<Self> {
        let pieces = text.split(|letter: char| !letter.is_alphabetic());
        let words: Vec<&str> = pieces.filter(|word| !word.is_empty()).collect();
        let is_one_word = !text.contains(' ');
        let mut candidates = words.windows(2).filter_map(|names| {
            let source = language_code(names[0])?;
            let target = language_code(names[1])?;
            (source != target).then_some((names, Self { source, target }))
        });
        let (names, pair) = candidates.next()?;
        let are_names = names.iter().all(|name| name.len() > MAX_CODE_LENGTH);
        (are_names || is_one_word || text.contains(&names.join("-"))).then_some(pair)
    }
}

/// The form of a dictionary's entries.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Style {
    /// Any text, which is kept whole.
    Unknown,
    FreeDict,
    WikDict,
    /// Ding's German and English word list, as Debian's `dict-de-en` has it.
    Ding,
    /// Another dictionary of two languages. Only the entries that look like FreeDict's are taken apart.
    Bilingual,
}

impl Style {
    pub fn of(title: &str, file_name: &str, languages: Option<LanguagePair>) -> Self {
        let names = format!("{title} {file_name}").to_lowercase();
        let ding_titles = ["German - English Dictionary", "English - German Dictionary"];
        if names.contains("wikdict") {
            Self::WikDict
        } else if names.contains("freedict") {
            Self::FreeDict
        } else if ding_titles.iter().any(|start| title.starts_with(start)) {
            Self::Ding
        } else if languages.is_some() {
            Self::Bilingual
        } else {
            Self::Unknown
        }
    }

    /// Takes apart the entry that has `text` and is found by `keys`.
    pub fn parse<'a>(self, text: &'a str, keys: &[&str]) -> ParsedEntry<'a> {
        match self {
            Self::FreeDict => freedict::parse(text, keys),
            Self::WikDict => wikdict::parse(text, keys),
            Self::Ding => parse_ding(text, keys),
            Self::Bilingual if freedict::has_plain_form(text) => freedict::parse(text, keys),
            Self::Bilingual | Self::Unknown => ParsedEntry::whole(text, keys),
        }
    }
}

/// The first line has the headword. The second has its grammar, and perhaps the rest of a phrase, in which case the
/// translations are not the headword's. They follow with semicolons between, wrapped over any number of lines.
fn parse_ding<'a>(text: &'a str, keys: &[&str]) -> ParsedEntry<'a> {
    let mut entry = ParsedEntry::whole(text, keys);
    let mut parts = text.splitn(3, '\n').map(outside_brackets);
    if let Some(Some(headword)) = parts.next()
        && let Some(Some(rest_of_phrase)) = parts.next()
        && let Some(Some(translations)) = parts.next()
        && rest_of_phrase.is_empty()
    {
        entry.headwords = split_words(&headword, &[';']);
        if !entry.headwords.is_empty() {
            entry.translations = split_words(&translations, &[';']);
        }
    }
    entry
}
