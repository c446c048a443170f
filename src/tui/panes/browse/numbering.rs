//! Shows minimal perfect hashing at work: how a word's number is summed along its path, and how it leads back to the
//! word.

use ratatui::layout::Rect;
use ratatui::text::Span;

use super::rows::WordRow;
use crate::analysis::{Cell, Table};
use crate::dictionary::Dictionary;
use crate::query::numbering_steps;
use crate::text::{grouped, printable, visible};
use crate::tui::widgets::theme::QUIET;
use crate::tui::widgets::{Screen, draw_table, take_top, wrapped_height};

const EXPLANATION: &str = "Each letter passes the words that end before it or take an earlier letter. Their sum is the \
    number. Going back, take the last letter that passes no more than is left.";

const HEADINGS: [&str; 5] = ["", "passes", "sum ↓", "left ↓", "word at the sum"];

/// A narrower panel has no room for the last column.
const MIN_WIDTH_FOR_ALL_COLUMNS: u16 = 56;

/// The rows of the table that come before the letters: the headings and the initial state.
const ROWS_BEFORE_LETTERS: usize = 2;

/// The table gets this many rows if they are free, so that the explanation keeps still below all but the longest words.
const USUAL_TABLE_ROWS: u16 = 16;

/// Draws the panel for the `selected` word of `dictionary`.
pub(super) fn draw(screen: &mut Screen, area: Rect, dictionary: &Dictionary, selected: &WordRow) {
    let title = format!(
        "{} is word {}",
        printable(&selected.word),
        grouped(selected.index + 1)
    );
    let mut inner = screen.panel(area, &title, "");
    if let Some(weight) = dictionary.weight(&selected.word) {
        let note = Span::styled(format!("weight {}", grouped(weight)), QUIET);
        screen.on_border(area, area.bottom().saturating_sub(1), note.into());
    }

    let max_letters = usize::from(inner.height).saturating_sub(ROWS_BEFORE_LETTERS);
    let mut table = running_sums(dictionary, selected, max_letters);
    if inner.width < MIN_WIDTH_FOR_ALL_COLUMNS {
        table.keep_columns(HEADINGS.len() - 1);
    }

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
    let mut rows = vec![row("⇒".into(), Cell::Missing, 0)];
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
