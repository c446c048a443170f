//! Word lists: one word a line, after any comment lines at the top.

use crate::automaton::Automaton;
use crate::dictionary::DictionaryData;
use crate::error::Result;
use crate::formats::format::{Content, Format};
use crate::formats::importer::Importer;
use crate::formats::input::{Input, trimmed};
use crate::formats::notice::Finding;

pub(crate) static FORMAT: Format = Format {
    name: "list",
    description: "One word a line",
    // Any text could be a list, so this format is the last in the table.
    recognises: |_| true,
    read,
};

/// The first lines, in which commas are looked for.
const COMMA_SAMPLE_LINES: u64 = 500;

fn read(input: Input, importer: &mut Importer) -> Result<Content> {
    let name = input.name.clone();
    let is_format_given = input.is_format_given;
    let compression = input.compression;
    let has_header = has_comment_header(input.sample());

    let mut builder = importer.builder();
    let mut comments = Vec::new();
    let mut signs = TableSigns::default();
    importer.each_line(input, |line| {
        if has_header && signs.lines == 0 && is_comment(line) {
            comments.push(line.to_owned());
            return Ok(());
        }
        signs.count(line);
        builder.add(trimmed(line))
    })?;

    if !is_format_given && let Some(remark) = signs.remark() {
        importer.note(&name, Finding::Remark(remark));
    }
    if !comments.is_empty() {
        let finding = Finding::Skipped {
            count: comments.len() as u64,
            noun: "comment line",
            which: "at the top",
        };
        importer.note(&name, finding);
    }
    // A list has nothing but its comments and its words, so it may be replaced by a list.
    importer
        .opened
        .allow_rewriting(FORMAT.name, comments, compression);

    let data = builder.into_data()?;
    note_repeats(&name, signs.lines, &data, importer)?;
    Content::from_data(data, importer)
}

/// Whether `line` is one or more `#`, alone or before a space. `#tag` is a word.
fn is_comment(line: &str) -> bool {
    let after_marks = line.trim_start_matches('#');
    line.starts_with('#') && after_marks.chars().next().is_none_or(char::is_whitespace)
}

/// Whether a file that starts with `sample` opens with comments. One of them must have text, since a sorted list may
/// well start with the word `#`.
pub(crate) fn has_comment_header(sample: &[String]) -> bool {
    let mut comments = sample.iter().take_while(|line| is_comment(line));
    comments.any(|line| !line.trim_start_matches('#').trim().is_empty())
}

/// Counts of the lines that suggest a table which detection has missed.
#[derive(Default)]
struct TableSigns {
    lines: u64,
    ending_in_number: u64,
    with_commas: u64,
}

impl TableSigns {
    #[inline]
    fn count(&mut self, line: &str) {
        self.lines += 1;
        if line.ends_with(|last: char| last.is_ascii_digit()) && line.contains([' ', ',', ';']) {
            self.ending_in_number += 1;
        }
        if self.lines <= COMMA_SAMPLE_LINES && line.contains([',', ';']) {
            self.with_commas += 1;
        }
    }

    /// A warning, if over a third of the lines end in a number or over half have commas.
    fn remark(&self) -> Option<&'static str> {
        if 3 * self.ending_in_number > self.lines {
            Some("many lines end in a number but too many do not, so each line is read as one word")
        } else if 2 * self.with_commas > self.lines.min(COMMA_SAMPLE_LINES) {
            Some("most lines have a comma or a semicolon but no count, so each is read as one word")
        } else {
            None
        }
    }
}

/// Tells the user if the `entries` of a file made fewer words than that.
pub(super) fn note_repeats(
    file: &str,
    entries: u64,
    data: &DictionaryData,
    importer: &mut Importer,
) -> Result<()> {
    let root = data.words.root();
    let repeats = entries - data.words.word_counts()?[root.index()];
    if repeats > 0 {
        importer.note(file, Finding::MergedRepeats(repeats));
    }
    Ok(())
}
