//! The marks of a class, as text, JSON or CSV.

use std::io::Write;

use serde::Serialize;

use crate::analysis::{Cell, Table};
use crate::cli::output::Output;
use crate::error::{Error, Result};
use crate::lesson::exercises::{Fault, Marking};
use crate::text::{counted, grouped};

/// The header of the CSV. Scripts depend on it, as on the fields of [`Record`].
const CSV_COLUMNS: [&str; 11] = [
    "file",
    "verdict",
    "states",
    "same_language",
    "counterexample",
    "accepted_by",
    "deterministic",
    "minimal",
    "could_merge",
    "unreachable",
    "remarks",
];

/// One answer, with its marking or with the reason why it has none.
pub(super) struct Row {
    pub file: String,
    pub marking: Result<Marking>,
}

/// A row as a program reads it. What was not found out is `None`.
#[derive(Default, Serialize)]
struct Record<'a> {
    file: &'a str,
    verdict: &'static str,
    states: Option<usize>,
    same_language: Option<bool>,
    counterexample: Option<&'a str>,
    /// Which of the two accepts the counterexample: `answer` or `task`.
    accepted_by: Option<&'static str>,
    deterministic: Option<bool>,
    /// Whether a deterministic answer is the minimal automaton of its own language.
    minimal: Option<bool>,
    could_merge: Option<&'a [String; 2]>,
    unreachable: &'a [String],
    remarks: Vec<String>,
}

impl Row {
    pub fn is_correct(&self) -> bool {
        self.marking
            .as_ref()
            .is_ok_and(|marking| marking.faults.is_empty())
    }

    fn record(&self) -> Record<'_> {
        let record = match &self.marking {
            Ok(marking) => Record::of(marking),
            Err(error) => Record {
                verdict: "unreadable",
                remarks: vec![cause(error)],
                ..Record::default()
            },
        };
        Record {
            file: &self.file,
            ..record
        }
    }
}

impl<'a> Record<'a> {
    fn of(marking: &'a Marking) -> Self {
        let mut record = Self {
            verdict: marking.faults.first().map_or("correct", verdict),
            states: Some(marking.state_count),
            same_language: Some(true),
            deterministic: Some(true),
            minimal: Some(true),
            remarks: marking.faults.iter().map(Fault::to_string).collect(),
            ..Self::default()
        };
        for fault in &marking.faults {
            record.add(fault);
        }
        record
    }

    fn add(&mut self, fault: &'a Fault) {
        match fault {
            Fault::WrongLanguage(counterexample) => {
                self.same_language = Some(false);
                self.counterexample = Some(&counterexample.word);
                let side = if counterexample.is_accepted_by_answer {
                    "answer"
                } else {
                    "task"
                };
                self.accepted_by = Some(side);
            }
            Fault::Choice { .. } | Fault::InitialStates(_) => {
                self.deterministic = Some(false);
                self.minimal = None;
            }
            Fault::Unreachable(states) => {
                self.minimal = Some(false);
                self.unreachable = states;
            }
            Fault::CouldMerge(pair) => {
                self.minimal = Some(false);
                self.could_merge = Some(pair);
            }
            Fault::DeadState(_) => self.minimal = Some(false),
            Fault::ForeignLetter(_) | Fault::MissingTransition { .. } => {}
        }
    }

    /// The cells under [`CSV_COLUMNS`].
    fn csv_cells(&self) -> Vec<Cell> {
        let yes_or_no = |fact: Option<bool>| match fact {
            Some(true) => Cell::text("yes"),
            Some(false) => Cell::text("no"),
            None => Cell::Missing,
        };
        let word = |word: &str| literal_text(if word.is_empty() { "ε" } else { word });
        vec![
            literal_text(self.file),
            Cell::text(self.verdict),
            self.states.map_or(Cell::Missing, Cell::count),
            yes_or_no(self.same_language),
            self.counterexample.map_or(Cell::Missing, word),
            self.accepted_by.map_or(Cell::Missing, Cell::text),
            yes_or_no(self.deterministic),
            yes_or_no(self.minimal),
            self.could_merge
                .map_or(Cell::Missing, |pair| literal_text(&pair.join(" "))),
            literal_text(&self.unreachable.join(" ")),
            Cell::text(self.remarks.join("; ")),
        ]
    }
}

/// The verdict on an answer whose gravest fault is `fault`.
fn verdict(fault: &Fault) -> &'static str {
    match fault {
        Fault::WrongLanguage(_) | Fault::ForeignLetter(_) => "wrong language",
        Fault::Choice { .. } | Fault::InitialStates(_) => "not deterministic",
        Fault::Unreachable(_) | Fault::CouldMerge(_) | Fault::DeadState(_) => "not minimal",
        Fault::MissingTransition { .. } => "not complete",
    }
}

/// `error` without the name of its file, which the row has already.
fn cause(error: &Error) -> String {
    match error.line() {
        Some(line) => format!("line {}: {}", grouped(line), error.problem()),
        None => error.problem().to_string(),
    }
}

/// `text`, with an apostrophe if a spreadsheet would take it for a number or a date, and so turn `0011` into 11.
fn literal_text(text: &str) -> Cell {
    let is_numeric = |letter: char| letter.is_ascii_digit() || " .,:/%+-eE".contains(letter);
    let starts_as_number = text.starts_with(|first: char| first.is_ascii_digit() || first == '.');
    if starts_as_number && text.chars().all(is_numeric) {
        Cell::Text(format!("'{text}"))
    } else {
        Cell::text(text)
    }
}

pub(super) fn print_text(rows: &[Row], out: &mut Output) -> Result<()> {
    let cells = rows.iter().map(Row::record).map(|record| {
        vec![
            Cell::text(record.file),
            Cell::text(record.verdict),
            record.states.map_or(Cell::Missing, Cell::count),
            Cell::text(record.remarks.join("; ")),
        ]
    });
    for line in Table::new("", &["answer", "verdict", "states", "remarks"], cells).lines() {
        out.line(line.trim_end())?;
    }
    let correct = rows.iter().filter(|row| row.is_correct()).count();
    Ok(writeln!(
        out,
        "{}, {} correct",
        counted(rows.len(), "answer"),
        grouped(correct)
    )?)
}

pub(super) fn print_json(rows: &[Row], out: &mut Output) -> Result<()> {
    rows.iter().try_for_each(|row| out.json(&row.record()))
}

pub(super) fn print_csv(rows: &[Row], out: &mut Output) -> Result<()> {
    let cells = rows.iter().map(|row| row.record().csv_cells());
    Table::new("", &CSV_COLUMNS, cells).write_csv(out)
}
