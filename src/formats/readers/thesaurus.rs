//! Our own thesaurus text: each line is one sense, as `part of speech: word, word, ...`.

use crate::dictionary::{DictionaryData, LinksBuilder, VocabularyKind};
use crate::error::{Error, Result};
use crate::formats::input::Input;
use crate::formats::input::Lines;
use crate::formats::options::Reading;
use crate::formats::tables::most;
use crate::text::quoted;

fn sense(line: &str) -> Option<(&str, impl Iterator<Item = &str>)> {
    let (part_of_speech, words) = line
        .split_once(':')
        .filter(|(name, _)| !name.trim().is_empty() && !name.contains('\t'))?;
    Some((
        part_of_speech.trim(),
        words
            .split(',')
            .map(str::trim)
            .filter(|word| !word.is_empty()),
    ))
}

fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with('#')
}

pub(crate) fn is_thesaurus(sample: &[String]) -> bool {
    let lines: Vec<String> = sample
        .iter()
        .filter(|line| !is_comment(line))
        .cloned()
        .collect();
    most(&lines, |line| {
        sense(line).is_some_and(|(_, words)| words.count() > 1)
    })
}

pub(crate) fn read(input: Input, reading: &mut Reading) -> Result<DictionaryData> {
    let mut network = LinksBuilder::default();
    Lines::each(input, reading, |line| {
        if is_comment(line) {
            return Ok(());
        }
        let refuse = || {
            Error::invalid(format!(
                "{} is not of the form `part of speech: word, word`",
                quoted(line)
            ))
        };
        let (part_of_speech, words) = sense(line).ok_or_else(refuse)?;
        let terms: Result<Vec<_>> = words
            .map(|word| network.term(VocabularyKind::PartOfSpeech, part_of_speech, word))
            .collect();
        network.link_all(&terms?);
        Ok(())
    })?;
    Ok(network.into_data())
}
