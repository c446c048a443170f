//! The FreeDict entries that WikDict made from Wiktionary. A line of translations is followed by its glosses, which are
//! in the language of the headword:
//!
//! ```text
//! kettle /ketl/ <n>
//! 1. bouilloire 2.
//! pot for boiling water
//!  3.
//! electric appliance
//! 2. timbale
//! kettledrum
//! ```
//!
//! Senses are numbered at the margin if there are several. The other numbers only announce a further gloss.

use super::freedict::{parse_heading, split_heading};
use super::parsed::ParsedEntry;
use super::words::{outside_brackets, split_words};
use crate::dictionary::Definition;
use crate::formats::tables::is_number;

/// What ends a line of translations that has several glosses.
const SEVERAL_GLOSSES: &str = " 2.";

struct Sense<'a> {
    translations: &'a str,
    glosses: Vec<&'a str>,
}

pub(super) fn parse<'a>(text: &'a str, keys: &[&str]) -> ParsedEntry<'a> {
    let mut entry = parse_heading(text, keys);
    let (_, body) = split_heading(text);
    let senses = senses(body);
    if entry.headwords.is_empty() || senses.is_empty() {
        return entry;
    }

    let first = entry.definitions.remove(0);
    // A heading that could not be taken apart stays at the top of the first sense.
    let mut heading = first.text.strip_suffix(body).unwrap_or_default();
    for sense in senses {
        let words = outside_brackets(sense.translations).unwrap_or_default();
        entry.translations.extend(split_words(&words, &[',', ';']));

        let mut text = [std::mem::take(&mut heading), sense.translations].concat();
        for gloss in sense.glosses {
            text.extend(["\n  ", gloss]);
        }
        entry.definitions.push(Definition {
            headword: first.headword.clone(),
            part_of_speech: first.part_of_speech.clone(),
            text,
            ..Definition::default()
        });
    }
    entry
}

fn senses(body: &str) -> Vec<Sense<'_>> {
    let is_numbered = body.starts_with("1. ");
    let mut senses: Vec<Sense> = Vec::new();
    for line in body.lines().map(str::trim_end) {
        let numbered = line.strip_prefix(&format!("{}. ", senses.len() + 1));
        let is_gloss_number = line
            .strip_prefix(' ')
            .and_then(|rest| rest.strip_suffix('.'))
            .is_some_and(is_number);
        match (numbered, senses.last_mut()) {
            _ if line.is_empty() || is_gloss_number => {}
            (Some(translations), _) if is_numbered => senses.push(Sense::new(translations)),
            (_, Some(sense)) => sense.glosses.push(line.trim_start()),
            (_, None) => senses.push(Sense::new(line)),
        }
    }
    senses
}

impl<'a> Sense<'a> {
    fn new(line: &'a str) -> Self {
        Self {
            translations: line.strip_suffix(SEVERAL_GLOSSES).unwrap_or(line).trim(),
            glosses: Vec::new(),
        }
    }
}
