//! MyThes thesauri, as LibreOffice ships them: a line that names the encoding, then each headword with its senses.

use encoding_rs::Encoding;

use crate::dictionary::{DictionaryData, LinksBuilder, VocabularyKind};
use crate::error::{Error, Result};
use crate::formats::input::Input;
use crate::formats::input::encoding_named;
use crate::formats::input::{Lines, trimmed};
use crate::formats::options::Reading;
use crate::text::{counted, quoted};

/// The headword and the number of its senses.
fn heading(line: &str) -> Option<(&str, u64)> {
    let (word, count) = line.rsplit_once('|')?;
    Some((word.trim(), count.trim().parse().ok()?))
}

pub(crate) fn is_mythes(sample: &[String]) -> bool {
    matches!(sample, [encoding, first, ..] if encoding_named(encoding).is_ok() && heading(first).is_some())
}

pub(crate) fn read(
    input: Input,
    sample: &[String],
    reading: &mut Reading,
) -> Result<DictionaryData> {
    let declared = sample.first().and_then(|name| encoding_named(name).ok());
    // An editor that saved the file anew may have left a declaration that is no longer true.
    let is_true = |declared: &&'static Encoding| {
        declared.is_single_byte() && !input.head.contains(&0) && !reads_as_utf8(&input.head)
    };
    let encoding = reading.encoding.or(declared.filter(is_true));
    let (mut lines, mut network) = (Lines::of(input, encoding), LinksBuilder::default());
    let (mut headword, mut left) = (String::new(), 0);
    let mut is_first = true;
    while let Some(line) = lines.next_line()? {
        let outcome = match trimmed(line) {
            "" => Ok(()),
            _ if std::mem::take(&mut is_first) => Ok(()),
            line if left > 0 => {
                left -= 1;
                add_sense(&mut network, &headword, line)
            }
            line => heading(line)
                .map(|(word, count)| (headword, left) = (word.into(), count))
                .ok_or_else(|| {
                    Error::invalid(format!(
                        "{} is not a headword with the number of its senses, as in `cat|3`",
                        quoted(line)
                    ))
                }),
        };
        outcome.map_err(|error| lines.locate(error))?;
    }
    if left > 0 {
        let cause = format!(
            "the file ends with {} of {} missing",
            counted(left, "sense"),
            quoted(&headword)
        );
        return Err(lines.locate(Error::invalid(cause)));
    }
    lines.report_guess(reading);
    Ok(network.into_data())
}

fn reads_as_utf8(head: &[u8]) -> bool {
    !head.is_ascii()
        && str::from_utf8(head)
            .err()
            .is_none_or(|error| error.error_len().is_none())
}

/// `line` is like `(noun)|feline|animal (generic term)`.
fn add_sense(network: &mut LinksBuilder, headword: &str, line: &str) -> Result<()> {
    let refuse = || {
        Error::invalid(format!(
            "{} is not a sense of {}, as in `(noun)|word|word`",
            quoted(line),
            quoted(headword)
        ))
    };
    let (label, words) = line.split_once('|').ok_or_else(refuse)?;
    // Some files put a gloss behind the part of speech, and some only a dash.
    let inner = label
        .trim()
        .strip_prefix(['(', '['])
        .map(|rest| rest.split([')', ']']).next().unwrap_or(rest));
    let part_of_speech = inner
        .or(Some(label.trim()))
        .filter(|name| (2..=24).contains(&name.len()))
        .unwrap_or("other");
    let mut term = |word| network.term(VocabularyKind::PartOfSpeech, part_of_speech, word);
    let mut members = Vec::new();
    for word in words
        .split('|')
        .map(str::trim)
        .filter(|word| !word.is_empty())
    {
        let (word, note) = word
            .strip_suffix(')')
            .and_then(|rest| rest.rsplit_once(" ("))
            .unwrap_or((word, ""));
        members.push((term(word)?, note));
    }
    let owner = term(headword)?;
    let list = network.add_list(&members);
    network.attach(owner, list);
    Ok(())
}
