//! Frequency lists: a word and its count in each row, in any order and among other columns.

use super::list::note_repeats;
use crate::dictionary::Builder;
use crate::error::{Error, Hint, Result};
use crate::formats::format::{Content, Format};
use crate::formats::importer::Importer;
use crate::formats::input::{Input, trimmed};
use crate::formats::notice::Finding;
use crate::formats::tables::{Columns, Notation, is_empty_row, likeliest_columns, sure_columns};

pub(crate) static FORMAT: Format = Format {
    name: "frequency",
    description: "A word and its count on each line",
    recognises: |input| sure_columns(input.sample()).is_some(),
    read,
};

/// What spreadsheets and `wc` call the row that adds up the others.
const TOTAL_NAMES: [&str; 9] = [
    "total",
    "totals",
    "grand total",
    "sum",
    "total geral",
    "soma",
    "totale",
    "summe",
    "gesamt",
];

fn read(input: Input, importer: &mut Importer) -> Result<Content> {
    let columns = likeliest_columns(input.sample())
        .ok_or_else(|| Error::refused("its first lines do not have a word and a count"))?;
    let name = input.name.clone();
    let is_format_given = input.is_format_given;
    let compression = input.compression;

    let mut reader = RowReader {
        columns,
        builder: importer.builder(),
        heading: Vec::new(),
        entries: 0,
        sum: 0,
        possible_total: None,
        has_other_cells: false,
    };
    importer.each_line(input, |line| reader.read_line(line))?;

    if !is_format_given {
        let finding = Finding::Remark("read as words with their counts");
        importer.note_with_hint(&name, finding, Hint::READ_AS_LIST);
    }
    reader.note_choices(&name, importer);
    if reader.is_as_we_write_it() {
        importer
            .opened
            .allow_rewriting(FORMAT.name, Vec::new(), compression);
    }

    let data = reader.builder.into_data()?;
    note_repeats(&name, reader.entries, &data, importer)?;
    Content::from_data(data, importer)
}

/// Takes the lines of a frequency list one by one.
struct RowReader {
    columns: Columns,
    builder: Builder,
    /// The lines above the first word.
    heading: Vec<String>,
    /// The number of rows that the builder has been given.
    entries: u64,
    /// The sum of their counts.
    sum: u64,
    /// The last row, if it looks like a total. It is a word after all if another row follows it.
    possible_total: Option<Row>,
    /// Whether some row has more than a word and a count.
    has_other_cells: bool,
}

struct Row {
    word: String,
    count: u64,
}

impl RowReader {
    fn read_line(&mut self, line: &str) -> Result<()> {
        if self.heading.len() < self.columns.heading_rows {
            self.heading.push(trimmed(line).into());
            return Ok(());
        }
        if is_empty_row(line) {
            return Ok(());
        }

        let (word, count) = self.columns.read_row(line)?;
        self.has_other_cells |= trimmed(line).matches('\t').count() > 1;
        if let Some(earlier) = self.possible_total.take() {
            self.add(&earlier.word, earlier.count)?;
        }
        if self.looks_like_total(&word, count) {
            let word = word.into();
            self.possible_total = Some(Row { word, count });
            return Ok(());
        }
        self.add(&word, count)
    }

    fn add(&mut self, word: &str, count: u64) -> Result<()> {
        self.entries += 1;
        self.sum = self.sum.saturating_add(count);
        self.builder.add_weighted(word, count)
    }

    fn looks_like_total(&self, word: &str, count: u64) -> bool {
        // Counts with decimals may each have been rounded, so their total may be off by a hundredth.
        let tolerance = match self.columns.notation {
            Notation::Whole => 0,
            Notation::Decimal { .. } => self.sum / 100,
        };
        self.entries > 1
            && count.abs_diff(self.sum) <= tolerance
            && TOTAL_NAMES.contains(&word.trim_end_matches(':').to_lowercase().as_str())
    }

    /// Whether the file has nothing but words, each followed by a whole count after a tab or a space.
    fn is_as_we_write_it(&self) -> bool {
        matches!(self.columns.delimiter, '\t' | ' ')
            && self.columns.word == 0
            && self.columns.notation == Notation::Whole
            && self.heading.is_empty()
            && self.possible_total.is_none()
            && !self.has_other_cells
    }

    /// Tells the user which column was taken, which rows were skipped, and how the counts were scaled.
    fn note_choices(&self, file: &str, importer: &mut Importer) {
        if self.columns.has_other_numbers {
            let finding = Finding::CountColumn(self.columns.count + 1);
            importer.note_with_hint(file, finding, "a header `count` chooses another");
        }
        if !self.heading.is_empty() {
            let what = "the heading";
            let lines = self.heading.clone();
            importer.note(file, Finding::SkippedLines { what, lines });
        }
        if let Some(total) = &self.possible_total {
            let what = "the last row, which is the sum of the others:";
            let lines = vec![total.word.clone()];
            importer.note(file, Finding::SkippedLines { what, lines });
        }
        if let Notation::Decimal { scale: scale @ 2.. } = self.columns.notation {
            importer.note(file, Finding::ScaledCounts(scale));
        }
    }
}
