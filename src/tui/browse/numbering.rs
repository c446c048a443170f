//! Shows how one word's number is summed along its path, and how the number leads back to the word.

use ratatui::layout::Rect;
use ratatui::text::Span;

use crate::analysis::{Cell, Table};
use crate::dictionary::Dictionary;
use crate::query::trace;
use crate::text::{grouped, printable, visible};
use crate::tui::theme::QUIET;
use crate::tui::widgets::{Screen, draw_table, take_bottom, take_top, wrapped_height};

pub(super) fn draw(screen: &mut Screen, area: Rect, dictionary: &Dictionary, index: u64, word: &str) {
    let weight = dictionary.weight(word).map(|weight| format!("weight {}", grouped(weight))).unwrap_or_default();
    let mut inner = screen.panel(area, &format!("{} is word {}", printable(word), grouped(index + 1)), "");
    screen.on_border(area, area.bottom().saturating_sub(1), Span::styled(weight, QUIET).into());
    let note = "Each letter passes the words that end before it or take an earlier letter. Their sum is the number. \
        Going back, take the last letter that passes no more than is left.";

    let hops = trace(dictionary.automaton(), word);
    let row = |letter: String, passed, first: u64| {
        vec![Cell::Text(letter), passed, Cell::count(first + 1), Cell::count(index.saturating_sub(first))]
    };
    let start = row("⇒".into(), Cell::Missing, 0);
    let room = usize::from(inner.height).saturating_sub(2);
    let shown = hops
        .iter()
        .skip(hops.len().saturating_sub(room))
        .map(|hop| row(visible(hop.ranked.letter), Cell::count(hop.ranked.before), hop.words.start));
    let table = Table::new("", &["", "passes", "sum ↓", "left ↓"], [start].into_iter().chain(shown));
    draw_table(screen, take_top(&mut inner, table.rows.len() as u16 + 1), &table, None);
    let rows = wrapped_height(note, inner.width);
    if inner.height > rows {
        screen.hint(take_bottom(&mut inner, rows), note);
    }
}
