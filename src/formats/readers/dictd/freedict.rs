//! The entries of FreeDict: a heading, and then a line of translations for each sense, among remarks and examples.

use super::heading::{SimpleHeading, headwords};
use super::parsed::ParsedEntry;
use super::words::{outside_brackets, split_words};
use crate::dictionary::Definition;
use crate::formats::tables::is_number;

/// The labels with which a compound or a phrasal verb starts, within the entry of its first word.
const NESTED_ENTRY_LABELS: [&str; 2] = [" Comp>", " Phras>"];

/// The first line of an entry, and the rest.
pub(super) fn split_heading(text: &str) -> (&str, &str) {
    let text = text.trim_start();
    text.split_once('\n').unwrap_or((text, ""))
}

/// The entry with its heading taken apart, where that is simple, and without translations.
pub(super) fn parse_heading<'a>(text: &'a str, keys: &[&str]) -> ParsedEntry<'a> {
    let (first_line, body) = split_heading(text);
    let mut entry = ParsedEntry {
        headwords: headwords(first_line, keys),
        ..ParsedEntry::default()
    };
    let mut definition = Definition::default();
    match SimpleHeading::parse(first_line) {
        Some(heading) if entry.headwords == [heading.headword] => {
            definition.part_of_speech = heading.part_of_speech.into();
            definition.text = body.into();
            entry.pronunciations = heading.pronunciations;
        }
        _ => definition.text = text.into(),
    }
    let headword = entry.headwords.first().map(String::as_str);
    definition.headword = headword.or(keys.first().copied()).unwrap_or("").into();
    entry.definitions.push(definition);
    entry
}

pub(super) fn parse<'a>(text: &'a str, keys: &[&str]) -> ParsedEntry<'a> {
    let mut entry = parse_heading(text, keys);
    let Some(headword) = entry.headwords.first() else {
        return entry;
    };
    // In the translation of a sentence, a comma need not start another translation.
    let is_sentence =
        headword.contains(", ") || (headword.contains(' ') && headword.ends_with(['!', '?']));

    let (_, body) = split_heading(text);
    let is_nested = |line: &str| NESTED_ENTRY_LABELS.iter().any(|label| line.contains(label));
    for line in body.lines().take_while(|line| !is_nested(line)) {
        let words = translations_in(line);
        if !is_sentence || words.len() == 1 {
            entry.translations.extend(words);
        }
    }
    entry
}

/// Whether each line below the heading is a remark, or else starts at the margin and does not end like prose.
pub(super) fn has_plain_form(text: &str) -> bool {
    let (_, body) = split_heading(text);
    let is_list = |line: &str| !line.starts_with([' ', '\t']) && !line.trim_end().ends_with('.');
    body.lines()
        .all(|line| is_remark(line.trim()) || is_list(line))
}

/// The translations in one line, of which a remark has none.
fn translations_in(line: &str) -> Vec<String> {
    // `(:` starts the pattern of an idiom, which is in the language of the headword.
    if line.contains("(:") {
        return Vec::new();
    }
    match outside_brackets(line) {
        Some(text) if !is_remark(without_sense_numbers(&text)) => {
            split_words(without_sense_numbers(&text), &[',', ';'])
        }
        _ => Vec::new(),
    }
}

/// Whether `line` is a quoted example or its translation, or has a label such as `Synonym:` or `See also:`.
fn is_remark(line: &str) -> bool {
    line.starts_with(['"', '“'])
        || line.starts_with("- ")
        || line.contains(": ")
        || line.ends_with(':')
}

/// `line` without numbers such as `II. 1. a.` at its start.
fn without_sense_numbers(mut line: &str) -> &str {
    while let Some((number, rest)) = line.split_once('.') {
        let is_roman = !number.is_empty() && number.chars().all(|digit| "IVX".contains(digit));
        let is_letter = matches!(number.as_bytes(), [b'a'..=b'h']);
        let stands_alone = rest.is_empty() || rest.starts_with([' ', ',']);
        if !stands_alone || !(is_number(number) || is_roman || is_letter) {
            break;
        }
        line = rest.trim_start_matches([' ', ',']);
    }
    line
}
