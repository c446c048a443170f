//! MyThes thesauri, as LibreOffice ships them: a line that names the encoding, then each headword with its senses.
//!
//! ```text
//! UTF-8
//! cat|1
//! (noun)|feline|animal (generic term)
//! ```

use std::ops::RangeInclusive;

use crate::dictionary::{LinksBuilder, VocabularyKind};
use crate::error::{Error, Problem, Result};
use crate::formats::format::{Content, Format};
use crate::formats::importer::Importer;
use crate::formats::input::{Input, encoding_named, trimmed};
use crate::text::quoted;

pub(crate) static FORMAT: Format = Format {
    name: "mythes",
    description: "A MyThes .dat",
    recognises,
    read,
};

/// The bytes that the name of a part of speech can have. A shorter label is a dash, and a longer one a gloss.
const PART_OF_SPEECH_LENGTH: RangeInclusive<usize> = 2..=24;

/// A line such as `cat|3`, with how many of its senses have followed.
struct Headword {
    word: String,
    announced_senses: u64,
    found_senses: u64,
}

impl Headword {
    fn parse(line: &str) -> Option<Self> {
        let (word, count) = line.rsplit_once('|')?;
        Some(Self {
            word: word.trim().into(),
            announced_senses: count.trim().parse().ok()?,
            found_senses: 0,
        })
    }

    fn lacks_senses(&self) -> bool {
        self.found_senses < self.announced_senses
    }
}

fn recognises(input: &Input) -> bool {
    let [encoding, first, ..] = input.sample() else {
        return false;
    };
    encoding_named(encoding).is_ok() && Headword::parse(first).is_some()
}

fn read(mut input: Input, importer: &mut Importer) -> Result<Content> {
    let declared = input
        .sample()
        .first()
        .and_then(|name| encoding_named(name).ok());
    if let Some(declared) = declared {
        input.declare_encoding(declared);
    }
    let mut lines = input.into_lines();
    let mut links = LinksBuilder::default();
    let mut headword = None;
    let mut is_past_encoding = false;
    while let Some(line) = lines.next_line()? {
        match trimmed(line) {
            "" => {}
            _ if !is_past_encoding => is_past_encoding = true,
            line => {
                read_line(line, &mut headword, &mut links).map_err(|error| lines.locate(error))?
            }
        }
    }

    if let Some(last) = headword.filter(Headword::lacks_senses) {
        let problem = Problem::WrongCount {
            whole: format!("the last headword, {},", quoted(&last.word)),
            part: "sense",
            found: last.found_senses,
            expected: last.announced_senses,
        };
        return Err(lines.locate(problem.into()));
    }
    importer.note_guessed_encoding(&lines);
    Content::from_data(links.into_data(), importer)
}

/// Reads a sense if the current headword lacks some, and otherwise the next headword.
fn read_line(line: &str, headword: &mut Option<Headword>, links: &mut LinksBuilder) -> Result<()> {
    match headword {
        Some(headword) if headword.lacks_senses() => {
            headword.found_senses += 1;
            add_sense(line, &headword.word, links)
        }
        _ => {
            let expected = "a headword with the number of its senses, as in `cat|3`";
            *headword =
                Some(Headword::parse(line).ok_or_else(|| Error::unexpected(line, expected))?);
            Ok(())
        }
    }
}

fn add_sense(line: &str, headword: &str, links: &mut LinksBuilder) -> Result<()> {
    let Some((label, words)) = line.split_once('|') else {
        return Err(Error::unexpected(line, "a sense, as in `(noun)|word|word`"));
    };
    let part_of_speech = part_of_speech(label.trim());

    let mut members = Vec::new();
    for text in words.split('|').map(str::trim) {
        if !text.is_empty() {
            let (word, note) = split_note(text);
            members.push((
                links.term(VocabularyKind::PartOfSpeech, part_of_speech, word)?,
                note,
            ));
        }
    }
    let owner = links.term(VocabularyKind::PartOfSpeech, part_of_speech, headword)?;
    let list = links.add_list(&members);
    links.attach(owner, list);
    Ok(())
}

/// The name in a label such as `(noun)`. Some files put a gloss behind it, and some have only a dash.
fn part_of_speech(label: &str) -> &str {
    let name = match label.strip_prefix(['(', '[']) {
        Some(inside) => inside.split([')', ']']).next().unwrap_or(inside),
        None => label,
    };
    if PART_OF_SPEECH_LENGTH.contains(&name.len()) {
        name
    } else {
        "other"
    }
}

/// Splits `small (antonym)` into the word and its note, which may be empty.
fn split_note(text: &str) -> (&str, &str) {
    let noted = text
        .strip_suffix(')')
        .and_then(|rest| rest.rsplit_once(" ("));
    noted.unwrap_or((text, ""))
}
