//! Prints the steps of a lesson, as text or as JSON.

use std::io::Write;
use std::sync::Arc;

use serde_json::{Value, json};

use super::options::Options;
use crate::cli::output::Output;
use crate::error::Result;
use crate::lesson::diagram::{Canvas, DiagramLayout, GridSize};
use crate::lesson::{Frame, Lesson, Recording, TableCell, Term, WorkingTable};

/// The room for a printed drawing. One that is wider is drawn tightly, and none has blank rows.
const PRINTED_ROOM: GridSize = GridSize {
    width: 100,
    height: 0,
};

/// What a drawing or a table is indented by, so that it starts under the sentence of its step.
const INDENT: &str = "      ";

/// The sign before a cell that the step is about.
const POINTER: char = '▸';

pub(super) fn print_json(recording: &Recording, options: &Options, out: &mut Output) -> Result<()> {
    for (number, frame) in options.chosen_steps(recording) {
        let automaton = &frame.automaton;
        let names: Vec<&str> = automaton
            .states()
            .map(|state| automaton.name(state))
            .collect();
        let tables: Vec<Value> = frame.tables.iter().map(|table| table_json(table)).collect();
        out.json(&json!({
            "step": number,
            "text": frame.sentence,
            "states": automaton.state_count(),
            "transitions": automaton.transition_count(),
            "names": names,
            "tables": tables,
        }))?;
    }
    Ok(())
}

fn table_json(table: &WorkingTable) -> Value {
    let texts = |cells: &Vec<TableCell>| -> Vec<String> {
        cells
            .iter()
            .map(|cell| cell.to_string().trim().to_owned())
            .collect()
    };
    let rows: Vec<Vec<String>> = table.rows.iter().map(texts).collect();
    json!({ "title": table.title, "header": texts(&table.header), "rows": rows })
}

/// Prints each step's sentence, and its tables if they have changed. With drawings, every step gets all its working
/// data, the register too.
pub(super) fn print_text(
    lesson: &Lesson,
    recording: &Recording,
    options: &Options,
    out: &mut Output,
) -> Result<()> {
    let method = lesson.scenario.method;
    out.line(&format!("{} · {}", method.title, lesson.title))?;
    if !lesson.introduction.is_empty() {
        out.line(&lesson.introduction)?;
    }

    let layout = options.draw.then(|| DiagramLayout::new(&recording.frames));
    let mut last_printed: &[Arc<WorkingTable>] = &[];
    for (number, frame) in options.chosen_steps(recording) {
        out.line(&format!("{number:>4}. {}", frame.sentence))?;
        if let Some(layout) = &layout {
            print_drawing(frame, layout, out)?;
            print_tables(&frame.working_tables(method), out)?;
        } else if !have_same_terms(&frame.tables, last_printed) && !frame.tables.is_empty() {
            writeln!(out)?;
            print_tables(&frame.tables, out)?;
            last_printed = &frame.tables;
        }
    }
    out.line(&recording.result().size_text())
}

/// Whether the tables differ only in their titles, and in the cells that they highlight.
fn have_same_terms(tables: &[Arc<WorkingTable>], others: &[Arc<WorkingTable>]) -> bool {
    fn terms(tables: &[Arc<WorkingTable>]) -> impl Iterator<Item = &Vec<Term>> {
        tables
            .iter()
            .flat_map(|table| table.rows.iter().flatten())
            .map(|cell| &cell.terms)
    }
    terms(tables).eq(terms(others))
}

/// Prints each table that has a row, and a blank line after it.
fn print_tables(tables: &[Arc<WorkingTable>], out: &mut Output) -> Result<()> {
    for table in tables.iter().filter(|table| !table.rows.is_empty()) {
        out.line(&format!("{INDENT}{}", table.title))?;
        for line in table_lines(table) {
            out.line(format!("{INDENT}{line}").trim_end())?;
        }
        writeln!(out)?;
    }
    Ok(())
}

/// The header and the rows of `table`, with their columns lined up.
fn table_lines(table: &WorkingTable) -> Vec<String> {
    let text =
        |cell: &TableCell| format!("{}{cell}", if cell.is_highlighted { POINTER } else { ' ' });
    table.aligned_lines(text, " ")
}

fn print_drawing(frame: &Frame, layout: &DiagramLayout, out: &mut Output) -> Result<()> {
    let scene = layout.scene_within(frame, PRINTED_ROOM);
    writeln!(out)?;
    for line in Canvas::new(&scene).lines() {
        writeln!(out, "{INDENT}{line}")?;
    }
    Ok(writeln!(out)?)
}
