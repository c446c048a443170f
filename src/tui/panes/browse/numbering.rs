//! Shows minimal perfect hashing at work: how a word's number is summed along its path, and how it leads back to the
//! word.

use ratatui::layout::Rect;

use super::rows::WordRow;
use crate::analysis::{Cell, Table};
use crate::dictionary::Dictionary;
use crate::query::numbering_steps;
use crate::text::visible;
use crate::tui::widgets::{Screen, draw_table, take_top, wrapped_height};

const EXPLANATION: &str = "Each letter skips the words that end before it or go on with an earlier letter. From 1, \
    they add up to the word's number. To find a word from its number, take the last letter that skips no more than is left.";

const HEADINGS: [&str; 5] = [
    "letter",
    "words skipped",
    "running sum",
    "left to skip",
    "word at the sum",
];

/// The cells between two columns.
const COLUMN_GAP: usize = 2;

/// The rows of the table that come before the letters: the headings and the initial state.
const ROWS_BEFORE_LETTERS: usize = 2;

/// The table gets this many rows if they are free, so that the explanation keeps still below all but the longest words.
const USUAL_TABLE_ROWS: u16 = 16;

/// Draws the sum for the `selected` word of `dictionary`, inside a panel.
pub(super) fn draw(
    screen: &mut Screen,
    mut inner: Rect,
    dictionary: &Dictionary,
    selected: &WordRow,
) {
    let max_letters = usize::from(inner.height).saturating_sub(ROWS_BEFORE_LETTERS);
    let mut table = running_sums(dictionary, selected, max_letters);
    let fits = |&count: &usize| {
        HEADINGS[..count].concat().len() + (count - 1) * COLUMN_GAP <= inner.width.into()
    };
    table.keep_columns((1..=HEADINGS.len()).rfind(fits).unwrap_or(1));

    let explanation_rows = wrapped_height(EXPLANATION, inner.width);
    let free_rows = inner.height.saturating_sub(explanation_rows);
    // The table needs a row for its headings, and a blank one below.
    let needed_rows = table.rows.len() as u16 + 2;
    let table_rows = needed_rows.max(free_rows.min(USUAL_TABLE_ROWS));
    draw_table(screen, take_top(&mut inner, table_rows), &table, None);
    if inner.height >= explanation_rows {
        screen.hint(inner, EXPLANATION);
    }
}

/// A row for the initial state, and one for each of the last `max_letters` letters of the word.
fn running_sums(dictionary: &Dictionary, selected: &WordRow, max_letters: usize) -> Table {
    // `sum` is the index of the first word that has the letters so far.
    let row = |label: String, words_passed: Cell, sum: u64| {
        vec![
            Cell::Text(label),
            words_passed,
            Cell::count(sum + 1),
            Cell::count(selected.index.saturating_sub(sum)),
            Cell::text(dictionary.word(sum).unwrap_or_default()),
        ]
    };

    let steps = numbering_steps(dictionary.automaton(), &selected.word);
    let first_shown = steps.len().saturating_sub(max_letters);
    let mut rows = vec![row("start".into(), Cell::Missing, 0)];
    for step in &steps[first_shown..] {
        let words_passed = Cell::count(step.ranked.before);
        rows.push(row(
            visible(step.ranked.letter),
            words_passed,
            step.words.start,
        ));
    }
    Table::new("", &HEADINGS, rows)
}
