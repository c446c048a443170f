//! Frequency lists: a word and its count in each row, in any order and among other columns.

use super::list::report_repeats;
use crate::dictionary::DictionaryData;
use crate::error::Result;
use crate::formats::input::Input;
use crate::formats::input::{Lines, trimmed};
use crate::formats::options::Reading;
use crate::formats::tables::Notation;
use crate::formats::tables::{Columns, is_empty_row};
use crate::text::{grouped, quoted};

/// What spreadsheets and `wc` call the row that adds up the others.
const TOTALS: [&str; 9] = [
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

pub(crate) fn read(
    input: Input,
    columns: Columns,
    reading: &mut Reading,
) -> Result<DictionaryData> {
    let name = input.name.clone();
    let mut builder = reading.builder();
    let (mut heading, mut rows, mut sum) = (Vec::new(), 0, 0_u64);
    // A row that looks like a total is a word after all if another row follows it.
    let mut total: Option<(String, u64)> = None;
    Lines::each(input, reading, |line| {
        if heading.len() < columns.heading_rows {
            heading.push(quoted(trimmed(line)));
            return Ok(());
        }
        if is_empty_row(line) {
            return Ok(());
        }
        let (word, count) = columns.read_row(line)?;
        if let Some((word, count)) = total.take() {
            builder.add_weighted(&word, count)?;
        }
        // Each count with decimals may have been rounded.
        let slack = if columns.notation == Notation::Whole {
            0
        } else {
            sum / 100
        };
        if rows > 1
            && count.abs_diff(sum) <= slack
            && TOTALS.contains(&word.trim_end_matches(':').to_lowercase().as_str())
        {
            total = Some((word.into(), count));
        } else {
            builder.add_weighted(&word, count)?;
        }
        (rows, sum) = (rows + 1, sum.saturating_add(count));
        Ok(())
    })?;
    if reading.format.is_none() {
        reading.notice(
            &name,
            "read as words with their counts; --format list takes each line as one word",
        );
    }
    if columns.has_other_numbers {
        reading.notice(
            &name,
            format!(
                "took the counts from column {}; a header `count` chooses another",
                columns.count + 1
            ),
        );
    }
    if columns.heading_rows > 0 {
        reading.notice(&name, format!("skipped the heading {}", heading.join(", ")));
    }
    if let Some((word, _)) = &total {
        reading.notice(
            &name,
            format!(
                "skipped the last row, {}, which is the sum of the others",
                quoted(word)
            ),
        );
    }
    if let Notation::Decimal { scale: scale @ 2.. } = columns.notation {
        reading.notice(
            &name,
            format!(
                "the counts have decimals, so they were multiplied by {}",
                grouped(scale)
            ),
        );
    }
    let parts = builder.into_data()?;
    report_repeats(&name, rows - u64::from(total.is_some()), &parts, reading)?;
    Ok(parts)
}
