//! Morphology as a table of forms, lemmas and tags, in our order or in UniMorph's.

use std::collections::HashSet;

use crate::dictionary::{DictionaryData, MorphologyBuilder};
use crate::error::{Error, Result};
use crate::formats::input::Input;
use crate::formats::input::Lines;
use crate::formats::options::{Format, Reading};
use crate::formats::tables::{DELIMITERS, MAX_HEADING, cells, most};
use crate::text::quoted;

/// The delimiter, the rows above the entries, and the order of the columns if a header names them.
fn delimiter_and_heading(sample: &[String]) -> (char, usize, Option<Format>) {
    let is_form = |name: &str| ["form", "word", "wordform", "inflected", "token"].contains(&name);
    for (at, line) in sample.iter().take(MAX_HEADING).enumerate() {
        for delimiter in DELIMITERS {
            match &cells(&line.to_lowercase(), delimiter)[..] {
                [form, lemma, ..] if is_form(form) && lemma == "lemma" => {
                    return (delimiter, at + 1, Some(Format::Morphology));
                }
                [lemma, form, ..] if is_form(form) && lemma == "lemma" => {
                    return (delimiter, at + 1, Some(Format::Unimorph));
                }
                _ => {}
            }
        }
    }
    // A list of phrases has commas too, but with spaces behind them.
    let parts = |delimiter: char| {
        most(sample, |line| {
            cells(line, delimiter).len() >= 3 && !line.contains(&format!("{delimiter} "))
        })
    };
    let delimiter = [';', ',']
        .into_iter()
        .find(|&it| parts(it) && !most(sample, |line| line.contains('\t')))
        .unwrap_or('\t');
    (
        delimiter,
        sample
            .iter()
            .take(MAX_HEADING)
            .take_while(|line| cells(line, delimiter).len() < 2)
            .count(),
        None,
    )
}

/// Without a header, the column of lemmas is the one that repeats more; or else the first, if the tags are like
/// `V;PST`.
pub(crate) fn detect(sample: &[String]) -> Option<Format> {
    let (delimiter, heading, named) = delimiter_and_heading(sample);
    let rows = &sample[heading..];
    if named.is_some() || !most(rows, |row| cells(row, delimiter).len() >= 3) {
        return named;
    }
    let distinct = |at| {
        rows.iter()
            .filter_map(|row| cells(row, delimiter).into_iter().nth(at))
            .collect::<HashSet<_>>()
            .len()
    };
    let has_unimorph_tags = most(rows, |row| {
        cells(row, delimiter)
            .get(2)
            .is_some_and(|tags| tags.contains(';'))
    });
    let is_unimorph = distinct(0)
        .cmp(&distinct(1))
        .then(false.cmp(&has_unimorph_tags))
        .is_lt();
    Some(if is_unimorph {
        Format::Unimorph
    } else {
        Format::Morphology
    })
}

pub(crate) fn read(
    input: Input,
    sample: &[String],
    order: Format,
    reading: &mut Reading,
) -> Result<DictionaryData> {
    let (delimiter, heading, named) = delimiter_and_heading(sample);
    if named.is_none() && reading.format.is_none() {
        let (ours, other) = match order {
            Format::Unimorph => ("lemma, form", "morphology"),
            _ => ("form, lemma", "unimorph"),
        };
        reading.notice(
            &input.name,
            format!("read as columns of {ours} and tags; --format {other} swaps the first two"),
        );
    }
    if heading > usize::from(named.is_some()) {
        reading.notice(
            &input.name,
            format!("skipped the title {}", quoted(&sample[0])),
        );
    }
    let mut paradigms =
        MorphologyBuilder::new(reading.coding, reading.builder(), &reading.progress);
    let mut heading = 0..heading;
    Lines::each(input, reading, |line| match &cells(line, delimiter)[..] {
        _ if heading.next().is_some() => Ok(()),
        [] => Ok(()),
        [first, second, tags @ ..] if !first.is_empty() && !second.is_empty() => {
            let (form, lemma) = if order == Format::Unimorph {
                (second, first)
            } else {
                (first, second)
            };
            paradigms.add(form, lemma, &tags.join(" "))
        }
        _ => Err(Error::invalid(format!(
            "{} does not have both a form and a lemma",
            quoted(line)
        ))),
    })?;
    paradigms.into_data()
}
