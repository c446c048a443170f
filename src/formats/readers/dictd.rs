//! FreeDict's bilingual dictionaries in dictd's format: an index of offsets into a file of plain-text entries.

use std::collections::BTreeSet;

use crate::dictionary::{DictionaryData, LinksBuilder, VocabularyKind};
use crate::error::{Error, InFile, Result};
use crate::formats::input::Input;
use crate::formats::input::Lines;
use crate::formats::languages::language_code;
use crate::formats::options::Reading;
use crate::formats::tables::{is_number, most};
use crate::text::quoted;

fn base64(digits: &str) -> Option<usize> {
    const DIGITS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let value = |digit| DIGITS.iter().position(|&known| known == digit);
    digits
        .bytes()
        .try_fold(0_usize, |number, digit| {
            number.checked_mul(64)?.checked_add(value(digit)?)
        })
        .filter(|_| !digits.is_empty())
}

/// The key, and the offset and length of its entry.
fn index_line(line: &str) -> Option<(&str, usize, usize)> {
    let mut fields = line.trim_end().split('\t');
    Some((
        fields.next()?,
        base64(fields.next()?)?,
        base64(fields.next()?)?,
    ))
}

pub(crate) fn is_index(input: &Input, sample: &[String]) -> bool {
    let is_marked = input.extension() == "index"
        || sample
            .iter()
            .any(|line| line.replace('-', "").starts_with("00database"));
    is_marked && most(sample, |line| index_line(line).is_some())
}

pub(crate) fn read(index: Input, entries: Input, reading: &mut Reading) -> Result<DictionaryData> {
    let (index_name, entries_name) = (index.name.clone(), entries.name.clone());
    let text = entries.into_bytes()?;
    let (mut spans, mut title) = (BTreeSet::new(), String::new());
    Lines::each(index, reading, |line| {
        let (key, offset, length) = index_line(line).ok_or_else(|| {
            Error::invalid(format!(
                "{} is not a key, an offset and a length",
                quoted(line)
            ))
        })?;
        let entry = text.get(offset..offset.saturating_add(length));
        let entry = entry.ok_or_else(|| {
            Error::damaged(format!(
                "the entry of {} lies past the end of {entries_name}",
                quoted(key)
            ))
        })?;
        match key.replace('-', "") {
            key if key == "00databaseshort" => {
                title = String::from_utf8_lossy(entry)
                    .lines()
                    .last()
                    .unwrap_or("")
                    .trim()
                    .into()
            }
            key if key.starts_with("00database") => {}
            _ => _ = spans.insert((offset, length)),
        }
        Ok(())
    })?;

    let languages = language_pair(&title)
        .or_else(|| language_pair(index_name.rsplit(['/', '\\']).next()?))
        .unwrap_or_else(|| {
            reading.notice(
                &index_name,
                "its languages are not named, so they are called `source` and `target`",
            );
            ["source", "target"]
        });
    let (mut network, mut end) = (LinksBuilder::default(), 0);
    for (offset, length) in spans {
        // Entries lie one after another. Reading overlapping ones could take for ever.
        if offset < std::mem::replace(&mut end, offset + length) {
            return Err(Error::damaged("two entries overlap")
                .in_file(entries_name)
                .at_byte(offset));
        }
        let entry = str::from_utf8(&text[offset..end])
            .map_err(|_| Error::invalid("the entry is not UTF-8 text"));
        entry
            .and_then(|entry| add_entry(&mut network, languages, entry))
            .map_err(|error| error.at_byte(offset))
            .in_file(&entries_name)?;
    }
    let mut parts = network.into_data();
    parts.metadata.source = Some(title).filter(|title| !title.is_empty());
    Ok(parts)
}

/// The first two languages that stand side by side, as in `English-French FreeDict` or `freedict-eng-fra.index`.
fn language_pair(name: &str) -> Option<[&'static str; 2]> {
    let codes: Vec<_> = name
        .split(|letter: char| !letter.is_alphabetic())
        .filter(|word| !word.is_empty())
        .map(language_code)
        .collect();
    codes.windows(2).find_map(|pair| Some([pair[0]?, pair[1]?]))
}

/// The first line has the headwords. Each further line has the translations of one sense, or a remark.
fn add_entry(network: &mut LinksBuilder, [from, to]: [&str; 2], entry: &str) -> Result<()> {
    let mut lines = entry.lines().filter(|line| !line.trim().is_empty());
    let heading = lines.next().unwrap_or_default();
    let mut terms = Vec::new();
    for word in words(heading.split(" /").next().unwrap_or_default()) {
        terms.push(network.term(VocabularyKind::Language, from, &word)?);
    }
    for line in lines.map(str::trim) {
        let is_remark = line.starts_with(['"', '“'])
            || line
                .split_once(':')
                .is_some_and(|(label, _)| !label.contains([' ', ',']));
        let sense = line
            .split_once('.')
            .filter(|(number, _)| is_number(number))
            .map_or(line, |(_, sense)| sense);
        for word in words(sense).iter().filter(|_| !is_remark) {
            terms.push(network.term(VocabularyKind::Language, to, word)?);
        }
    }
    network.link_all(&terms);
    Ok(())
}

/// The words between the commas of `text`, without the remarks in brackets.
fn words(text: &str) -> Vec<String> {
    let mut depth = 0_usize;
    let is_outside = |letter: &char| {
        let was_outside = depth == 0;
        depth = (depth + usize::from("([<{".contains(*letter)))
            .saturating_sub(usize::from(")]>}".contains(*letter)));
        was_outside && depth == 0
    };
    let outside: String = text.chars().filter(is_outside).collect();
    let words = outside
        .split([',', ';'])
        .map(|word| word.split_whitespace().collect::<Vec<_>>().join(" "));
    words.filter(|word| !word.is_empty()).collect()
}
