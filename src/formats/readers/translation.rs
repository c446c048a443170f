//! Translations as a table with one column for each language.

use std::collections::HashSet;

use crate::dictionary::{DictionaryData, LinksBuilder, VocabularyKind};
use crate::error::{Error, Result};
use crate::formats::input::Input;
use crate::formats::input::Lines;
use crate::formats::languages::language_code;
use crate::formats::options::Reading;
use crate::formats::tables::{DELIMITERS, MAX_HEADING, cells, most};

pub(crate) struct Header {
    delimiter: char,
    /// The rows above the header.
    titles: usize,
    /// `None` for a column of something else.
    languages: Vec<Option<String>>,
}

impl Header {
    /// The first row that names two languages or more. If the user `insists`, any names will do.
    pub fn detect(sample: &[String], insists: bool) -> Option<Self> {
        let rows = sample.iter().take(MAX_HEADING).enumerate();
        rows.flat_map(|row| DELIMITERS.map(|delimiter| (row, delimiter)))
            .find_map(|((titles, line), delimiter)| {
                let names = cells(line, delimiter);
                let is_first = sample[..titles]
                    .iter()
                    .all(|title| cells(title, delimiter).len() < 2);
                // A name with a region stays whole, so that `pt-BR` and `pt-PT` can be two columns.
                let code = |name: &str| {
                    language_code(name)
                        .filter(|_| !name.contains(['-', '_']))
                        .unwrap_or(name)
                        .to_owned()
                };
                let languages: Vec<_> = names
                    .iter()
                    .map(|name| (insists || language_code(name).is_some()).then(|| code(name)))
                    .collect();
                let distinct = languages.iter().flatten().collect::<HashSet<_>>().len();
                let is_convincing = 2 * distinct >= names.len()
                    && most(&sample[titles..], |row| row.contains(delimiter));
                (distinct >= 2 && is_first && (is_convincing || insists)).then_some(Self {
                    delimiter,
                    titles,
                    languages,
                })
            })
    }
}

/// A cell may have several words, parted by commas or semicolons.
pub(crate) fn read(input: Input, header: &Header, reading: &mut Reading) -> Result<DictionaryData> {
    for (column, _) in (1..)
        .zip(&header.languages)
        .filter(|(_, language)| language.is_none())
    {
        reading.notice(
            &input.name,
            format!("skipped column {column}, which names no known language; --format translation keeps it"),
        );
    }
    let (mut network, mut heading) = (LinksBuilder::default(), 0..=header.titles);
    Lines::each(input, reading, |line| {
        if heading.next().is_some() {
            return Ok(());
        }
        let (row, mut terms) = (cells(line, header.delimiter), Vec::new());
        if row.len() > header.languages.len() {
            return Err(Error::invalid(format!(
                "the row has {} cells, for {} columns",
                row.len(),
                header.languages.len()
            )));
        }
        if row
            .iter()
            .any(|cell| cell.starts_with('"') && cell.matches('"').count() == 1)
        {
            return Err(Error::invalid("a quote is not closed on its line"));
        }
        for (cell, language) in row
            .iter()
            .zip(&header.languages)
            .filter_map(|(cell, language)| Some((cell, language.as_ref()?)))
        {
            for word in cell
                .split([',', ';'])
                .map(str::trim)
                .filter(|word| !word.is_empty())
            {
                terms.push(network.term(VocabularyKind::Language, language, word)?);
            }
        }
        network.link_all(&terms);
        Ok(())
    })?;
    Ok(network.into_data())
}
