//! Word lists: one word a line.

use std::io::Write;

use crate::dictionary::{Dictionary, DictionaryData};
use crate::error::Result;
use crate::formats::input::Input;
use crate::formats::input::{Lines, trimmed};
use crate::formats::options::Reading;
use crate::query::each_word;
use crate::text::counted;

/// The lines that are looked at for signs of a table.
const SAMPLE: u64 = 500;

pub(crate) fn read(input: Input, reading: &mut Reading) -> Result<DictionaryData> {
    let (name, mut builder) = (input.name.clone(), reading.builder());
    let (mut lines, mut comments, mut numbered, mut with_commas) = (0_u64, 0_u64, 0, 0);
    Lines::each(input, reading, |line| {
        lines += 1;
        if lines == comments + 1 && line.starts_with("# ") {
            comments += 1;
            return Ok(());
        }
        numbered += u64::from(
            line.ends_with(|last: char| last.is_ascii_digit()) && line.contains([' ', ',', ';']),
        );
        with_commas += u64::from(lines <= SAMPLE && line.contains([',', ';']));
        builder.add(trimmed(line))
    })?;
    if 3 * numbered > lines && reading.format.is_none() {
        reading.notice(
            &name,
            "many lines end in a number but too many do not, so each line is read as one word",
        );
    } else if 2 * with_commas > lines.min(SAMPLE) && reading.format.is_none() {
        reading.notice(
            &name,
            "most lines have a comma or a semicolon but no count, so each is read as one word",
        );
    }
    if comments > 0 {
        reading.notice(
            &name,
            format!("skipped {} at the top", counted(comments, "comment line")),
        );
    }
    let parts = builder.into_data()?;
    report_repeats(&name, lines - comments, &parts, reading)?;
    Ok(parts)
}

/// One word a line, each with a tab and its weight if `with_weights`.
pub(crate) fn write(
    dictionary: &Dictionary,
    with_weights: bool,
    out: &mut dyn Write,
) -> Result<()> {
    each_word(dictionary.automaton(), |index, word| {
        Ok(if with_weights {
            writeln!(out, "{word}\t{}", dictionary.weight_at(index, word))
        } else {
            writeln!(out, "{word}")
        }?)
    })
}

pub(crate) fn report_repeats(
    name: &str,
    lines: u64,
    parts: &DictionaryData,
    reading: &mut Reading,
) -> Result<()> {
    let repeats = lines - parts.words.word_counts()?[parts.words.roots[0].index()];
    if repeats > 0 {
        reading.notice(
            name,
            format!("merged {}", counted(repeats, "repeated word")),
        );
    }
    Ok(())
}
