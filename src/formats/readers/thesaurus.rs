//! Our own thesaurus text: each line is one sense, as `part of speech: word, word, ...`.

use crate::dictionary::{LinksBuilder, VocabularyKind};
use crate::error::{Error, Result};
use crate::formats::format::{Content, Format};
use crate::formats::importer::Importer;
use crate::formats::input::Input;
use crate::formats::tables::over_half_of;

pub(crate) static FORMAT: Format = Format {
    name: "thesaurus",
    description: "Lines of `part of speech: word, word, ...`",
    recognises,
    read,
};

/// One line of the file.
struct SenseLine<'a> {
    part_of_speech: &'a str,
    words: Vec<&'a str>,
}

impl<'a> SenseLine<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let (label, words) = line.split_once(':')?;
        if label.trim().is_empty() || label.contains('\t') {
            return None;
        }
        let words = words.split(',').map(str::trim);
        Some(Self {
            part_of_speech: label.trim(),
            words: words.filter(|word| !word.is_empty()).collect(),
        })
    }
}

fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with('#')
}

fn recognises(input: &Input) -> bool {
    let mut lines = input.sample().to_vec();
    lines.retain(|line| !is_comment(line));
    over_half_of(&lines, |line| {
        SenseLine::parse(line).is_some_and(|sense| sense.words.len() > 1)
    })
}

fn read(input: Input, importer: &mut Importer) -> Result<Content> {
    let mut links = LinksBuilder::default();
    importer.each_entry(input, |line| {
        if is_comment(line) {
            return Ok(());
        }
        let sense = SenseLine::parse(line)
            .ok_or_else(|| Error::unexpected(line, "of the form `part of speech: word, word`"))?;
        let mut terms = Vec::new();
        for word in sense.words {
            terms.push(links.term(VocabularyKind::PartOfSpeech, sense.part_of_speech, word)?);
        }
        links.link_all(&terms);
        Ok(())
    })?;
    Content::from_data(links.into_data(), importer)
}
