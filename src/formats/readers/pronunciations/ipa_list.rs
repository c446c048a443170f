//! A list of words with their transcriptions: `word`, a tab, and `/ipa/`, or several of those with commas between.

use super::collector::Collector;
use crate::dictionary::PRIMARY_STRESS;
use crate::error::Result;
use crate::formats::format::{Content, Format};
use crate::formats::importer::Importer;
use crate::formats::input::{Input, trimmed};
use crate::formats::tables::over_half_of;

pub(crate) static FORMAT: Format = Format {
    name: "ipa",
    description: "Lines of a word, a tab and `/ipa/, /ipa/, ...`",
    recognises,
    read,
};

/// What may stand around a transcription: slashes for a phonemic one, and brackets for a phonetic one.
const DELIMITERS: [char; 4] = ['/', '[', ']', ' '];

/// One line of the file.
struct IpaLine<'a> {
    word: &'a str,
    /// The second column, as it is written.
    column: &'a str,
}

impl<'a> IpaLine<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let (word, column) = line.split_once('\t')?;
        let line = Self {
            word: trimmed(word),
            column: column.trim(),
        };
        let has_two_columns = !line.word.is_empty() && !line.column.contains('\t');
        (has_two_columns && line.transcriptions().next().is_some()).then_some(line)
    }

    /// The transcriptions, with a stress mark for each apostrophe that was typed in the place of one.
    fn transcriptions(&self) -> impl Iterator<Item = String> {
        let texts = self
            .column
            .split(',')
            .map(|text| text.trim_matches(DELIMITERS));
        texts
            .filter(|text| !text.is_empty())
            .map(|text| text.replace('\'', &PRIMARY_STRESS.to_string()))
    }
}

fn is_comment(line: &str) -> bool {
    line.starts_with('#') && !line.contains('\t')
}

fn recognises(input: &Input) -> bool {
    let mut lines = input.sample().to_vec();
    lines.retain(|line| !is_comment(line));
    over_half_of(&lines, |line| {
        IpaLine::parse(line)
            .is_some_and(|line| line.column.starts_with('/') && line.column.ends_with('/'))
    })
}

fn read(input: Input, importer: &mut Importer) -> Result<Content> {
    let mut collector = Collector::new(&input.name, "a word, a tab and `/ipa/`", importer);
    importer.each_line(input, |line| match IpaLine::parse(line) {
        Some(entry) => entry
            .transcriptions()
            .try_for_each(|transcription| collector.add(entry.word, &transcription)),
        None if is_comment(line) => Ok(()),
        None => collector.skip(line),
    })?;
    collector.finish(importer)
}
