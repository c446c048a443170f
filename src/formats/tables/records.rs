//! Joins lines into the records of a table, whose quoted cells may hold line breaks.
//!
//! A list of tokens has `"` as a word too. So a quote opens a cell only if a later line closes it, and the lines do not
//! look like rows by themselves.

use std::collections::VecDeque;

use super::cells::{cells, ends_in_open_quote};
use super::counts::is_count;
use super::delimiter::Delimiter;
use crate::error::Result;
use crate::formats::bad_lines::BadLines;
use crate::formats::importer::{EntriesRead, Importer};
use crate::formats::input::{Input, is_blank};

/// The most lines in a record, not counting blank ones.
const MAX_RECORD_LINES: usize = 200;

/// One or more lines, with line feeds between them.
pub(super) struct Record {
    /// The number of its first line.
    line: u64,
    pub text: String,
}

/// Takes lines in, and gives records out.
pub(super) struct RecordJoiner {
    delimiter: Delimiter,
    /// The lines that have not been given out.
    pending: VecDeque<Record>,
    /// The last record that was given out.
    previous: String,
    has_ended: bool,
}

impl RecordJoiner {
    pub fn new(delimiter: Delimiter) -> Self {
        Self {
            delimiter,
            pending: VecDeque::new(),
            previous: String::new(),
            has_ended: false,
        }
    }

    pub fn push(&mut self, line: u64, text: &str) {
        self.pending.push_back(Record {
            line,
            text: text.into(),
        });
    }

    /// Says that no more lines will come.
    pub fn end(&mut self) {
        self.has_ended = true;
    }

    /// The next record, unless it takes more lines to tell where that ends.
    pub fn pop(&mut self) -> Option<Record> {
        let line_count = self.next_line_count()?;
        let mut record = self.pending.pop_front()?;
        for line in self.pending.drain(..line_count - 1) {
            record.text.extend(["\n", &line.text]);
        }
        self.previous.clone_from(&record.text);
        Some(record)
    }

    fn next_line_count(&self) -> Option<usize> {
        let first = &self.pending.front()?.text;
        let Delimiter::Mark(mark) = self.delimiter else {
            return Some(1);
        };
        if !first.contains('"') || !ends_in_open_quote(first, mark) {
            return Some(1);
        }
        if !self.has_ended && self.pending.len() < MAX_RECORD_LINES {
            return None;
        }

        let mut joined = first.clone();
        for (count, line) in (2..).zip(self.pending.iter().skip(1)) {
            joined.extend(["\n", &line.text]);
            if line.text.contains('"') && !ends_in_open_quote(&joined, mark) {
                return Some(if self.starts_with_two_rows(&joined, mark) {
                    1
                } else {
                    count
                });
            }
        }
        Some(1)
    }

    /// Whether the first two lines are as wide as the record before them, and have numbers in the same columns. If they
    /// have none, and the record that they would start when `joined` has one, then that is the row.
    fn starts_with_two_rows(&self, joined: &str, mark: char) -> bool {
        let shape =
            |text: &str| Vec::from_iter(cells(text, mark).iter().map(|cell| is_count(cell)));
        let first = shape(&self.pending[0].text);
        let second = shape(&self.pending[1].text);
        let is_as_wide = self.previous.is_empty() || shape(&self.previous).len() == first.len();
        let lacks_number = !first.contains(&true) && shape(joined).contains(&true);
        is_as_wide && first.len() > 1 && first == second && !lacks_number
    }
}

/// Calls `visit` with each record of `input`, and skips a few bad ones with a notice.
pub(crate) fn each_record(
    input: Input,
    delimiter: Delimiter,
    importer: &mut Importer,
    mut visit: impl FnMut(&str) -> Result<()>,
) -> Result<EntriesRead> {
    let mut lines = input.into_lines();
    let mut joiner = RecordJoiner::new(delimiter);
    let mut bad_lines = BadLines::new(importer.options.strictness);
    while !joiner.has_ended {
        let number = lines.number() + 1;
        match lines.next_line() {
            Ok(None) => joiner.end(),
            Ok(Some(line)) if is_blank(line) => {}
            Ok(Some(line)) => joiner.push(number, line),
            Err(error) => bad_lines.skip(error)?,
        }
        while let Some(record) = joiner.pop() {
            match visit(&record.text) {
                Ok(()) => bad_lines.count_good(),
                Err(error) => bad_lines.skip(error.in_file(&lines.name).at_line(record.line))?,
            }
        }
    }
    importer.finish_entries(&lines, bad_lines)
}
