//! Rows of cells, as spreadsheets save them.

use std::borrow::Cow;

use crate::formats::input::trimmed;

pub(crate) const DELIMITERS: [char; 4] = ['\t', ';', ',', '|'];

/// The most rows of titles and headers above a table.
pub(crate) const MAX_HEADING: usize = 10;

/// The cells of a row, without padding and without the empty cells at its end. Quotes are undone only where they
/// wrap a whole cell, because in a list of words a lone quote is a word.
pub(crate) fn cells(line: &str, delimiter: char) -> Vec<Cow<'_, str>> {
    let (mut cells, mut rest) = (Vec::new(), Some(line));
    while let Some(text) = rest {
        let (cell, after) =
            quoted_cell(text.trim_start_matches(' '), delimiter).unwrap_or_else(|| {
                let (cell, after) = text
                    .split_once(delimiter)
                    .map_or((text, None), |(cell, after)| (cell, Some(after)));
                (trimmed(cell).into(), after)
            });
        cells.push(cell);
        rest = after;
    }
    while cells.pop_if(|cell| cell.is_empty()).is_some() {}
    cells
}

fn quoted_cell(text: &str, delimiter: char) -> Option<(Cow<'_, str>, Option<&str>)> {
    let (inside, mut end) = (text.strip_prefix('"')?, 0);
    loop {
        end += inside[end..].find('"')?;
        if !inside[end..].starts_with("\"\"") {
            break;
        }
        end += 2;
    }
    let after = inside[end + 1..].trim_start_matches(' ');
    let after = if after.is_empty() {
        None
    } else {
        Some(after.strip_prefix(delimiter)?)
    };
    Some((trimmed(&inside[..end]).replace("\"\"", "\"").into(), after))
}

/// Whether more than half of `lines` pass `test`.
pub(crate) fn most(lines: &[String], test: impl Fn(&str) -> bool) -> bool {
    2 * lines.iter().filter(|line| test(line)).count() > lines.len()
}

pub(crate) fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
