//! Transition tables, as people type, paste or save them.
//!
//! ```text
//!        a        b
//! -> p   {p, q}   p
//!  * q   -        q
//! ```
//!
//! The text becomes a `Document` of lines and declarations. Each likely separator and header line gives a `Grid`, and
//! the grid in which most cells name a row is taken. Its names are then resolved to states.

mod cells;
mod detection;
mod document;
mod grid;
mod header;
mod latex;
mod marks;
mod names;
mod resolve;
mod row;
#[cfg(feature = "cli")]
mod writer;

use self::document::Document;
use self::grid::Grid;
#[cfg(feature = "cli")]
pub(crate) use self::writer::table_text;
use super::text::read_text;
use crate::automaton::NamedAutomaton;
use crate::error::{Hint, Result};
use crate::formats::format::{Content, Format};
use crate::formats::importer::Importer;
use crate::formats::input::Input;
use crate::formats::notice::Finding;

pub(crate) static FORMAT: Format = Format {
    name: "table",
    description: "An automaton as a transition table",
    recognises: detection::recognises,
    read,
};

/// The automaton of a transition table. An error has the line within `text`.
#[cfg(feature = "cli")]
pub(crate) fn parse_table(text: &str) -> Result<NamedAutomaton> {
    Ok(parse(text)?.automaton)
}

/// A table that was read.
struct Table {
    automaton: NamedAutomaton,
    /// The lines above the header, which were skipped.
    titles: Vec<String>,
}

fn parse(text: &str) -> Result<Table> {
    let document = Document::new(text);
    let grid = Grid::best(&document.lines).ok_or_else(|| document.missing_header())?;
    let titles = document.lines[..grid.title_count].iter();
    Ok(Table {
        automaton: resolve::automaton(&grid, &document.declarations)?,
        titles: titles.map(|line| line.text.trim().to_owned()).collect(),
    })
}

fn read(input: Input, importer: &mut Importer) -> Result<Content> {
    let name = input.name.clone();
    let may_be_list = !input.is_format_given && !detection::has_table_extension(&input);
    let Table { automaton, titles } = match parse(&read_text(input, importer)?) {
        Ok(table) => table,
        Err(error) if may_be_list => return Err(error.with_hint(Hint::READ_AS_LIST)),
        Err(error) => return Err(error),
    };

    if !titles.is_empty() {
        let finding = Finding::SkippedLines {
            what: "the title",
            lines: titles,
        };
        importer.note(&name, finding);
    }
    if !automaton.states.iter().any(|state| state.is_final) {
        let remark = Finding::Remark("no state is final, so no word is accepted");
        importer.note_with_hint(&name, remark, "put * before the name of each final state");
    }
    Ok(Content::Automaton(automaton))
}
