//! Translations as a table with one column for each language.

use super::input::Input;
use super::languages::language_code;
use super::lines::Lines;
use super::options::Reading;
use super::table::{DELIMITERS, MAX_HEADING, cells, most};
use crate::dictionary::{Kind, Network, Parts};
use crate::error::{Error, Result};

pub(super) struct Header {
    delimiter: char,
    /// The rows above the header.
    titles: usize,
    languages: Vec<String>,
}

impl Header {
    /// The first row that names two languages or more. If the user `insists`, any names will do.
    pub fn detect(sample: &[String], insists: bool) -> Option<Self> {
        let rows = sample.iter().take(MAX_HEADING).enumerate();
        rows.flat_map(|row| DELIMITERS.map(|delimiter| (row, delimiter))).find_map(|((titles, line), delimiter)| {
            let names = cells(line, delimiter);
            let is_first = sample[..titles].iter().all(|title| cells(title, delimiter).len() < 2);
            let is_convincing = names.iter().all(|name| language_code(name).is_some())
                && (names.len() < 2 || names[0] != names[1])
                && most(&sample[titles..], |row| row.contains(delimiter));
            // A name with a region stays whole, so that `pt-BR` and `pt-PT` can be two columns.
            let code =
                |name: &str| language_code(name).filter(|_| !name.contains(['-', '_'])).unwrap_or(name).to_owned();
            let languages = names.iter().map(|name| code(name)).collect();
            (names.len() >= 2 && is_first && (is_convincing || insists)).then_some(Self {
                delimiter,
                titles,
                languages,
            })
        })
    }
}

/// A cell may have several words, parted by commas or semicolons.
pub(super) fn read(input: Input, header: &Header, reading: &mut Reading) -> Result<Parts> {
    let (mut network, mut heading) = (Network::default(), 0..=header.titles);
    Lines::each(input, reading, |line| {
        if heading.next().is_some() {
            return Ok(());
        }
        let (row, mut terms) = (cells(line, header.delimiter), Vec::new());
        if row.len() > header.languages.len() {
            return Err(Error::invalid(format!(
                "the row has {} cells, for {} languages",
                row.len(),
                header.languages.len()
            )));
        }
        for (cell, language) in row.iter().zip(&header.languages) {
            for word in cell.split([',', ';']).map(str::trim).filter(|word| !word.is_empty()) {
                terms.push(network.term(Kind::Language, language, word)?);
            }
        }
        network.link_all(&terms);
        Ok(())
    })?;
    Ok(network.into_parts())
}
