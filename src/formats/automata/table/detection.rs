//! Tells a transition table from a list. The evidence is that its cells name its own rows.

use super::cells::members;
use super::document::{Document, Line, Subject};
use super::grid::Grid;
use super::header::Corner;
use super::marks::Marks;
use super::row::Row;
use crate::formats::automata::att;
use crate::formats::input::Input;
use crate::formats::tables::is_number;

/// The first lines, of which one must have several cells before a closer look is taken.
const GLANCE_LINES: usize = 20;

/// The most lines that are looked at closely.
const SAMPLE_LINES: usize = 300;

pub(super) fn has_table_extension(input: &Input) -> bool {
    matches!(input.extension().as_str(), "dfa" | "nfa")
}

/// A table with a slip in it is recognised too, so that it is refused and not read as a list.
pub(super) fn recognises(input: &Input) -> bool {
    let sample = input.sample();
    let has_cells = |line: &String| line.trim().contains([' ', '\t', ',', ';', '|', '&']);
    if !sample.iter().take(GLANCE_LINES).any(has_cells) {
        return false;
    }

    // Declarations may follow the rows.
    let (first_lines, others) = sample.split_at(sample.len().min(SAMPLE_LINES));
    let last_lines = &others[others.len().saturating_sub(GLANCE_LINES)..];
    let document = Document::new(&[first_lines, last_lines].concat().join("\n"));
    let is_table = Grid::best(&document.lines).is_some_and(|grid| is_convincing(&grid, &document));
    is_table
        || declares_automaton(&document)
        || has_initial_row(&document.lines)
        || (has_table_extension(input) && !(att::FORMAT.recognises)(input))
}

fn is_convincing(grid: &Grid, document: &Document) -> bool {
    let declares_initial = document
        .declarations
        .iter()
        .any(|declaration| declaration.subject == Subject::Initial);
    let has_initial = declares_initial || grid.rows.iter().any(|row| row.marks.is_initial);
    // In a list of signs with their counts, `> 2` looks like an initial state that nothing leaves.
    let is_stuck = |row: &Row| row.marks.is_initial && row.targets.is_empty();
    let has_initial = has_initial && !grid.rows.iter().any(is_stuck);
    if has_initial && grid.corner == Corner::Delta && grid.title_count == 0 && !has_counts(grid) {
        return true;
    }

    let fit = grid.fit();
    let has_several_letters = grid
        .columns
        .iter()
        .filter(|column| column.has_targets())
        .count()
        > 1;
    // A list has few cells for its many lines.
    if fit.resolved == 0 || 3 * fit.resolved < grid.rows.len() || has_counts(grid) {
        return false;
    }
    let is_closed = fit.resolved >= 3 * fit.faults && has_several_letters;
    match grid.corner {
        Corner::Unknown => has_initial && is_closed,
        _ if has_initial => fit.resolved >= fit.faults,
        // Rows of numbers under no heading are AT&T text.
        Corner::Blank => {
            is_closed && fit.resolved > 2 && !grid.rows.iter().all(|row| is_number(&row.name))
        }
        Corner::Delta | Corner::Usual => is_closed,
    }
}

/// Whether one initial state and some final ones are declared. The lines between are then no list, whatever they are.
fn declares_automaton(document: &Document) -> bool {
    let find = |subject| {
        document
            .declarations
            .iter()
            .find(|declaration| declaration.subject == subject)
    };
    let has_one_initial =
        find(Subject::Initial).is_some_and(|initial| members(&initial.value).len() == 1);
    // In a glossary, `start: begin` would be one of many lines with a colon.
    let has_other_colons = document.lines.iter().any(|line| line.text.contains(':'));
    has_one_initial
        && find(Subject::Final).is_some()
        && !has_other_colons
        && !document.lines.is_empty()
}

/// Whether the cells are numbers and many rows are not, as in a frequency list.
fn has_counts(grid: &Grid) -> bool {
    let mut cells = grid.rows.iter().flat_map(|row| &row.targets).peekable();
    let words = grid.rows.iter().filter(|row| !is_number(&row.name));
    4 * words.count() > grid.rows.len()
        && cells.peek().is_some()
        && cells.all(|cell| is_number(&cell.text))
}

/// Whether a line has an arrow, a name, and then only names with which lines start. Its header must be at fault.
fn has_initial_row(lines: &[Line]) -> bool {
    let names_in = |line: &Line| -> Vec<String> {
        let cells = members(&line.text.replace('|', " "));
        let names = cells.iter().map(|cell| Marks::split(cell).1.to_owned());
        names.filter(|name| !name.is_empty()).collect()
    };
    let has_arrow = |line: &&Line| {
        let text = line.text.trim_start_matches([' ', '\t', '|', '*']);
        text.starts_with("->") || text.starts_with('→')
    };
    let Some(initial_row) = lines.iter().find(has_arrow).map(names_in) else {
        return false;
    };
    let rows: Vec<Vec<String>> = lines.iter().map(names_in).collect();
    let is_row = |name: &String| {
        rows.iter()
            .any(|row| row.len() == initial_row.len() && row[0] == *name)
    };
    initial_row.len() > 2 && initial_row.iter().all(is_row)
}
