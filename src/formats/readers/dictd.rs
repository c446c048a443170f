//! FreeDict's bilingual dictionaries in dictd's format: an index of offsets into a file of plain-text entries.

use std::collections::BTreeSet;

use crate::dictionary::{LinksBuilder, VocabularyKind};
use crate::error::{Error, InFile, Problem, Result};
use crate::formats::format::{Content, Format};
use crate::formats::importer::Importer;
use crate::formats::input::Input;
use crate::formats::languages::language_code;
use crate::formats::notice::Finding;
use crate::formats::tables::{is_number, over_half_of};
use crate::text::quoted;

pub(crate) static FORMAT: Format = Format {
    name: "dictd",
    description: "A FreeDict .index with its .dict or .dict.dz",
    recognises: |input| {
        is_index(input) || (input.extension() == "dict" && input.sibling("index").is_some())
    },
    read,
};

/// How the keys of the entries about the dictionary itself start, once their hyphens are dropped.
const METADATA_KEY: &str = "00database";
/// The key of the entry that has the title.
const TITLE_KEY: &str = "00databaseshort";

/// The digits of the index's numbers, which are in base 64.
const DIGITS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/// Where an entry lies in the file of entries.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Span {
    start: usize,
    end: usize,
}

/// What the index says.
#[derive(Default)]
struct Index {
    title: String,
    /// The entries of words. Several keys may lead to one.
    spans: BTreeSet<Span>,
}

/// The language of the headwords, and that of their translations.
#[derive(Clone, Copy)]
struct LanguagePair {
    source: &'static str,
    target: &'static str,
}

fn is_index(input: &Input) -> bool {
    let sample = input.sample();
    let is_metadata = |line: &String| line.replace('-', "").starts_with(METADATA_KEY);
    let is_marked = input.extension() == "index" || sample.iter().any(is_metadata);
    is_marked && over_half_of(sample, |line| parse_index_line(line).is_some())
}

/// Reads the dictionary of which `input` is either file.
fn read(input: Input, importer: &mut Importer) -> Result<Content> {
    if input.extension() == "dict" {
        let index = importer.open_companion(&input, "index")?;
        read_pair(index, input, importer)
    } else {
        let entries = importer.open_companion(&input, "dict")?;
        read_pair(input, entries, importer)
    }
}

fn read_pair(index_file: Input, entries: Input, importer: &mut Importer) -> Result<Content> {
    let index_name = index_file.name.clone();
    let entries_name = entries.name.clone();
    let text = entries.into_bytes()?;

    let mut index = Index::default();
    importer.each_line(index_file, |line| {
        index.read_line(line, &text, &entries_name)
    })?;

    let file_name = index_name.rsplit(['/', '\\']).next().unwrap_or_default();
    let named = LanguagePair::named_in(&index.title).or_else(|| LanguagePair::named_in(file_name));
    let languages = named.unwrap_or_else(|| {
        let remark = "its languages are not named, so they are called `source` and `target`";
        importer.note(&index_name, Finding::Remark(remark));
        LanguagePair::UNNAMED
    });

    let links = read_entries(&text, &index.spans, languages).in_file(&entries_name)?;
    let mut data = links.into_data();
    data.metadata.source = Some(index.title).filter(|title| !title.is_empty());
    Content::from_data(data, importer)
}

impl Index {
    /// Takes one line, which must point into `text`, the contents of the file `entries_name`.
    fn read_line(&mut self, line: &str, text: &[u8], entries_name: &str) -> Result<()> {
        let Some((key, span)) = parse_index_line(line) else {
            return Err(Error::unexpected(line, "a key, an offset and a length"));
        };
        let Some(entry) = text.get(span.start..span.end) else {
            let key = quoted(key);
            let detail = format!("the entry of {key} lies past the end of {entries_name}");
            return Err(Error::damaged(detail));
        };

        let key = key.replace('-', "");
        if key == TITLE_KEY {
            let entry = String::from_utf8_lossy(entry);
            self.title = entry.lines().last().unwrap_or_default().trim().into();
        } else if !key.starts_with(METADATA_KEY) {
            self.spans.insert(span);
        }
        Ok(())
    }
}

/// A line is a key, an offset and a length, separated by tabs.
fn parse_index_line(line: &str) -> Option<(&str, Span)> {
    let mut fields = line.trim_end().split('\t');
    let key = fields.next()?;
    let start = parse_base64(fields.next()?)?;
    let length = parse_base64(fields.next()?)?;
    let end = start.saturating_add(length);
    Some((key, Span { start, end }))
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

impl LanguagePair {
    const UNNAMED: Self = Self {
        source: "source",
        target: "target",
    };

    /// The first two languages that stand side by side, as in `English-French FreeDict` or `freedict-eng-fra.index`.
    fn named_in(text: &str) -> Option<Self> {
        let words = text.split(|letter: char| !letter.is_alphabetic());
        let codes: Vec<_> = words
            .filter(|word| !word.is_empty())
            .map(language_code)
            .collect();
        codes.windows(2).find_map(|pair| {
            Some(Self {
                source: pair[0]?,
                target: pair[1]?,
            })
        })
    }
}

fn read_entries(
    text: &[u8],
    spans: &BTreeSet<Span>,
    languages: LanguagePair,
) -> Result<LinksBuilder> {
    let mut links = LinksBuilder::default();
    let mut previous_end = 0;
    for &Span { start, end } in spans {
        // Entries lie one after another. Reading overlapping ones could take for ever.
        if start < previous_end {
            return Err(Error::damaged("two entries overlap").at_byte(start));
        }
        previous_end = end;
        add_entry(&text[start..end], languages, &mut links)
            .map_err(|error| error.at_byte(start))?;
    }
    Ok(links)
}

/// The first line has the headwords, perhaps with their pronunciation. Each further line has the translations of one
/// sense, or a remark.
fn add_entry(entry: &[u8], languages: LanguagePair, links: &mut LinksBuilder) -> Result<()> {
    let entry = str::from_utf8(entry).map_err(|_| Problem::Undecodable { encoding: "UTF-8" })?;
    let mut lines = entry.lines().filter(|line| !line.trim().is_empty());
    let first_line = lines.next().unwrap_or_default();
    let headwords = first_line.split(" /").next().unwrap_or_default();

    let mut terms = Vec::new();
    for word in words(headwords) {
        terms.push(links.term(VocabularyKind::Language, languages.source, &word)?);
    }
    for line in lines.map(str::trim).filter(|line| !is_remark(line)) {
        for word in words(without_sense_number(line)) {
            terms.push(links.term(VocabularyKind::Language, languages.target, &word)?);
        }
    }
    links.link_all(&terms);
    Ok(())
}

/// Whether `line` is a quoted example, or starts with a label such as `Synonym:`.
fn is_remark(line: &str) -> bool {
    let label = line.split_once(':').map(|(label, _)| label);
    line.starts_with(['"', '“']) || label.is_some_and(|label| !label.contains([' ', ',']))
}

fn without_sense_number(line: &str) -> &str {
    match line.split_once('.') {
        Some((number, sense)) if is_number(number) => sense,
        _ => line,
    }
}

/// The words between the commas of `text`, without the remarks in brackets.
fn words(text: &str) -> Vec<String> {
    let mut outside_brackets = String::new();
    let mut depth = 0_usize;
    for letter in text.chars() {
        match letter {
            '(' | '[' | '<' | '{' => depth += 1,
            ')' | ']' | '>' | '}' if depth > 0 => depth -= 1,
            _ if depth == 0 => outside_brackets.push(letter),
            _ => {}
        }
    }
    let single_spaced = |word: &str| word.split_whitespace().collect::<Vec<_>>().join(" ");
    let words = outside_brackets.split([',', ';']).map(single_spaced);
    words.filter(|word| !word.is_empty()).collect()
}
