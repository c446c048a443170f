//! Shows how one word's number is summed along its path, and how the number leads back to the word.

use ratatui::layout::Rect;
use ratatui::text::Span;

use crate::analysis::{Cell, Table};
use crate::dictionary::Dictionary;
use crate::query::trace;
use crate::text::{grouped, printable, visible};
use crate::tui::theme::QUIET;
use crate::tui::widgets::{Screen, draw_table, take_top, wrapped_height};

pub(super) fn draw(
    screen: &mut Screen,
    area: Rect,
    dictionary: &Dictionary,
    index: u64,
    word: &str,
) {
    let weight = dictionary
        .weight(word)
        .map(|weight| format!("weight {}", grouped(weight)))
        .unwrap_or_default();
    let mut inner = screen.panel(
        area,
        &format!("{} is word {}", printable(word), grouped(index + 1)),
        "",
    );
    screen.on_border(
        area,
        area.bottom().saturating_sub(1),
        Span::styled(weight, QUIET).into(),
    );
    let note = "Each letter passes the words that end before it or take an earlier letter. Their sum is the number. \
        Going back, take the last letter that passes no more than is left.";

    let hops = trace(dictionary.automaton(), word);
    let row = |letter: String, passed, first: u64| {
        let word = Cell::text(dictionary.word(first).unwrap_or_default());
        vec![
            Cell::Text(letter),
            passed,
            Cell::count(first + 1),
            Cell::count(index.saturating_sub(first)),
            word,
        ]
    };
    let start = row("⇒".into(), Cell::Missing, 0);
    let hidden = hops
        .len()
        .saturating_sub(usize::from(inner.height).saturating_sub(2));
    let shown = hops[hidden..].iter().map(|hop| {
        row(
            visible(hop.ranked.letter),
            Cell::count(hop.ranked.before),
            hop.words.start,
        )
    });
    let mut table = Table::new(
        "",
        &["", "passes", "sum ↓", "left ↓", "word at the sum"],
        [start].into_iter().chain(shown),
    );
    if inner.width < 56 {
        table.keep_columns(4);
    }
    // The note keeps its place below all but the longest words.
    let rows = wrapped_height(note, inner.width);
    let table_rows = (table.rows.len() as u16 + 2).max(inner.height.saturating_sub(rows).min(16));
    draw_table(screen, take_top(&mut inner, table_rows), &table, None);
    if inner.height >= rows {
        screen.hint(inner, note);
    }
}
